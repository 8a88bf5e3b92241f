// Programs and data sets contain tables of characters, which can decode as payloads.
import { tryUtf8 } from "@zalgo/common/internal";
import type { Finding } from "../finding.ts";

type Decoded = Pick<Finding, "payload" | "encrypted">;

const SAMPLE_BYTES = 256;

/** Returns whether a payload counts upwards, as a sorted table does. */
export function isTable({ payload }: Decoded): boolean {
  const head = payload?.subarray(0, SAMPLE_BYTES);
  if (!head || head.length < 8) return false;
  return head.filter((byte, i) => byte > head[i - 1]!).length >= 0.8 * head.length;
}

/** Returns whether a finding is encrypted, or is varied text that is no table. */
export function isMessage(finding: Decoded): boolean {
  const { payload, encrypted } = finding;
  if (!payload) return encrypted === true;
  const isText = /^[^\p{Cc}]{6}/u.test(tryUtf8(payload)?.replace(/\s/g, " ") ?? "");
  return isText && new Set(payload.subarray(0, SAMPLE_BYTES)).size > 3 && !isTable(finding);
}
