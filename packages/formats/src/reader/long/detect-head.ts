import { checkString, trimPadding } from "@zalgo/common/internal";
import type { Format } from "../../format.ts";
import { formats, getFormat } from "../../registry.ts";
import { fileInBits } from "../detect/known-files.ts";
import { openVerdict, startOfLastSegment } from "./long.ts";
import { SAMPLE_UNITS } from "../propose/sample.ts";
import { BEST_GUESS } from "../verdict.ts";

/**
 * Detects the format of a long text from its start, `head`. It succeeds only if `head` ends inside
 * the payload.
 */
export function detectByHead(head: string): Format | undefined {
  checkString(head);
  const tail = Array.from(head.slice(-SAMPLE_UNITS).replace(/\s/g, ""), (char) =>
    char.codePointAt(0)!,
  );
  const visible = formats.find((format) => format.visible && format.mayHold(trimPadding(head)));
  // The tail may begin in the middle of a surrogate pair, so its first character is not checked.
  if (visible && tail.length > 1 && tail.slice(1).every((char) => visible.isDigit(char)))
    return visible;
  if (head.length - startOfLastSegment(head) <= SAMPLE_UNITS) return undefined;
  const verdict = openVerdict(head, BEST_GUESS);
  const best = verdict?.kind === "payload" ? verdict.candidates[0] : undefined;
  // The bits of a file may be in the other order than the format's, which only `detect` settles.
  const file = best && fileInBits(head, best.spans);
  if (file?.head.some((byte, i) => byte !== best!.rest?.parse.result.open[i])) return undefined;
  // A solved scheme is not reported, because the caller could not decode it from the format alone.
  return best?.rest && !best.variant?.isSolved ? getFormat(best.format) : undefined;
}
