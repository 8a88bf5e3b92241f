declare module "anti-trojan-source" {
  /** With `detailed`, lists the suspicious characters. */
  export function hasConfusables(options: { sourceText: string; detailed: boolean }): unknown;
}
