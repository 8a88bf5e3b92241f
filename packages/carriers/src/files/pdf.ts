import { base64Encoder, toBytes, through } from "@zalgo/common/internal";
import { broken, secondPayload, truncated, type Carrier, type Held } from "./carrier.ts";
import { blocks, indexOf, latin1, type ByteSource, type Extent } from "./source.ts";

const END = "%%EOF";

// The conforming layout leaves the carrier whole, and adds a comment and a copy of its last lines:
//
//   \n%zalgo-payload:BASE64\nstartxref\nOFFSET\n%%EOF\n
const LABEL = "%zalgo-payload:";
const LAST_LINES = /^\nstartxref\n\d+\n%%EOF\n?/;
/** Readers look for `startxref` within this many bytes of the end. */
const TAIL = 1024;

const WHITE_SPACE = "\0\t\n\f\r ";

/** The offset after the last `%%EOF`, and that of each conforming payload's line. */
function findComments(file: ByteSource): { end: number; labels: number[] } {
  const labels: number[] = [];
  let end = -1;
  for (let at = indexOf(file, 0x25, 0); at >= 0; at = indexOf(file, 0x25, at + 1)) {
    const text = latin1(file, at - 1, at + LABEL.length);
    if (text.startsWith(END, 1)) end = at + END.length;
    else if (text === `\n${LABEL}`) labels.push(at - 1);
  }
  if (end < 0 || labels.some((label) => label >= end)) throw truncated(file);
  return { end, labels };
}

function conformingPayload(file: ByteSource, label: number): Held {
  const start = label + 1 + LABEL.length;
  const end = indexOf(file, 0x0a, start);
  const [lastLines] = LAST_LINES.exec(latin1(file, end, end + TAIL)) ?? [];
  if (lastLines === undefined)
    throw broken("malformed", "The lines after the payload are missing", start);
  return { data: [{ start, end }], added: [{ start: label, end: end + lastLines.length }] };
}

/** What follows the last `%%EOF`, less the white space around it. */
function trailingPayload(file: ByteSource, start: number): Held[] {
  let end = file.length;
  while (start < end && WHITE_SPACE.includes(latin1(file, start, start + 1))) start++;
  while (start < end && WHITE_SPACE.includes(latin1(file, end - 1, end))) end--;
  if (start === end) return [];
  // Cutting a file that was linearised or updated leaves an earlier %%EOF as its last.
  if (
    (end - start) % 4 !== 0 ||
    /[^\w+/=]/.test(latin1(file, start, Math.min(end, start + TAIL)))
  ) {
    throw broken(
      "truncated",
      "The file is cut short, or has stray bytes after its last %%EOF",
      start,
    );
  }
  const extents: Extent[] = [{ start, end }];
  return [{ data: extents, added: extents }];
}

function* withPayload(
  file: ByteSource,
  end: number,
  payload: ByteSource,
  conforming: boolean,
): Generator<Uint8Array> {
  const base64 = through(base64Encoder(), blocks(payload));
  if (!conforming) {
    yield* blocks(file, 0, end);
    yield* base64;
    return;
  }
  const offset = [...latin1(file, end - TAIL, end).matchAll(/startxref\s+(\d+)/g)].at(-1)?.[1];
  if (offset === undefined) throw broken("malformed", "The PDF has no startxref", end);
  if (Number(offset) >= end)
    throw broken("bad-length", "startxref points past the end of the file", end);
  yield* blocks(file);
  yield toBytes(`\n${LABEL}`);
  yield* base64;
  yield toBytes(`\nstartxref\n${offset}\n${END}\n`);
}

/** Base64 after the last `%%EOF`, or in the conforming layout. */
export const pdf: Carrier = {
  signature: "%PDF",
  usesBase64: true,
  inspect(file) {
    const { end, labels } = findComments(file);
    const [held, second] = [
      ...labels.slice(0, 2).map((label) => conformingPayload(file, label)),
      ...trailingPayload(file, end),
    ];
    if (second) throw secondPayload(second.added[0]!.start);
    return {
      held,
      write: (payload, { conforming = false }) => withPayload(file, end, payload, conforming),
    };
  },
};
