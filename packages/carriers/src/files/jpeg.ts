import { concatBytes, toBytes } from "@zalgo/common/internal";
import { broken, overrun, truncated, type Carrier } from "./carrier.ts";
import {
  blocks,
  indexOf,
  latin1,
  uintAt,
  uintBytes,
  type ByteSource,
  type Extent,
} from "./source.ts";

const APP13 = 0xed;
const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
const LABEL = "Lupin\0";
/** A segment's length has two bytes, and counts them too. */
const LONGEST_PART = 0xffff - 2 - LABEL.length;

const isApp = (marker: number): boolean => marker >= 0xe0 && marker <= 0xef;
/** A stuffed byte, TEM and the restart markers have no length. */
const standsAlone = (marker: number): boolean =>
  marker <= 0x01 || (marker >= 0xd0 && marker <= 0xd7);

interface Segment extends Extent {
  readonly marker: number;
}

/** The segments up to the end of the image. Going by lengths passes over any thumbnail. */
function* segments(file: ByteSource): Generator<Segment> {
  let inScan = false;
  for (let start = 2; ;) {
    if (inScan) start = indexOf(file, 0xff, start);
    if (start < 0 || start + 2 > file.length) throw truncated(file);
    const [lead, marker = 0] = file.read(start, start + 2);
    if (lead !== 0xff) throw broken("malformed", "A segment does not begin with a marker", start);
    if (marker === END_OF_IMAGE) return;
    if (marker === 0xff || standsAlone(marker)) {
      start += marker === 0xff ? 1 : 2;
      continue;
    }
    if (start + 4 > file.length) throw truncated(file);
    const length = uintAt(file, start + 2, 2);
    if (length < 2)
      throw broken("malformed", "A segment is shorter than its length field", start + 2);
    const end = start + 2 + length;
    if (end > file.length)
      throw overrun(file, start + 2, latin1(file, file.length - 2, file.length) === "\xff\xd9");
    yield { marker, start, end };
    [start, inScan] = [end, marker === START_OF_SCAN];
  }
}

function* withSegments(file: ByteSource, at: number, payload: ByteSource): Generator<Uint8Array> {
  yield* blocks(file, 0, at);
  for (let start = 0; start < payload.length; start += LONGEST_PART) {
    const part = payload.read(start, start + LONGEST_PART);
    yield concatBytes([
      Uint8Array.of(0xff, APP13),
      uintBytes(2 + LABEL.length + part.length, 2),
      toBytes(LABEL),
    ]);
    yield part;
  }
  yield* blocks(file, at);
}

/** APP13 segments, after the leading APPn ones. */
export const jpeg: Carrier = {
  signature: "\xff\xd8\xff",
  usesBase64: false,
  inspect(file) {
    const headerLength = 4 + LABEL.length;
    const added: Extent[] = [];
    let afterApps = 2;
    let isLeading = true;
    for (const { marker, start, end } of segments(file)) {
      isLeading &&= isApp(marker);
      if (isLeading) afterApps = end;
      const label =
        marker === APP13 ? latin1(file, start + 4, Math.min(end, start + headerLength)) : "";
      if (label === LABEL) added.push({ start, end });
    }
    const data = added.map(({ start, end }) => ({ start: start + headerLength, end }));
    return {
      held: added.length > 0 ? { data, added } : undefined,
      write: (payload) => withSegments(file, afterApps, payload),
    };
  },
};
