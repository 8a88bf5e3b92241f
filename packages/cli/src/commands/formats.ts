import type { Invocation } from "../command.ts";
import { FORMATS } from "../formats.ts";
import { deliver } from "../io/output.ts";

/** `zalgo formats` */
export async function run({ flags, io }: Invocation<{ json?: boolean }>): Promise<void> {
  const table = FORMATS.map(({ name, carries }) => name.padEnd(14) + carries).join("\n");
  await deliver(`${flags.json ? JSON.stringify(FORMATS) : table}\n`, flags, io);
}
