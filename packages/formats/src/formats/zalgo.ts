// Wraps the three zalgo formats of @zalgo/common in the `Format` interface.
import { zalgoDecode, zalgoEncode, zalgoSeal, zalgoUnseal } from "@zalgo/common";
import {
  clusterDecoder,
  ignoringPadding,
  isFusedBase,
  isSealed,
  relocating,
  sealer,
  startsBare,
  toText,
  trimPadding,
  unsealer,
  zalgoEncoder,
} from "@zalgo/common/internal";
import { defineFormat } from "../engine/define.ts";
import { payloadAt } from "../engine/runs.ts";
import type { Format, Payload } from "../format.ts";

const isMark = (codePoint: number): boolean => codePoint >= 0x300 && codePoint <= 0x36f;
const opensSealed = (cluster: string): boolean =>
  isSealed(cluster.charCodeAt(0), cluster.charCodeAt(1));
const shared = { visible: true, options: [], alphabet: { has: isMark } };

/** Decodes a text that consists of one cluster and optional surrounding white space. */
function findCluster(
  text: string,
  decode: (cluster: string) => string | Uint8Array,
): Payload<string | Uint8Array>[] {
  const cluster = trimPadding(text);
  const start = text.indexOf(cluster.charAt(0));
  const data = relocating(
    () => decode(cluster),
    (index) => start + index,
  );
  return [payloadAt(data, start, start + cluster.length)];
}

function plain(
  name: string,
  origin: string,
  bare: boolean,
  opens: (cluster: string) => boolean,
): Format<object> {
  return defineFormat({
    ...shared,
    name,
    origin,
    carries: "printable-ascii",
    bytesPerByte: [2, 2],
    checksum: false,
    survivesNormalization: false,
    mayHold: (text) => opens(trimPadding(text)),
    encode: (data) => zalgoEncode(toText(data), { bare }),
    find: (text) =>
      findCluster(text, (cluster) =>
        opensSealed(cluster) ? zalgoUnseal(cluster) : zalgoDecode(cluster, { bare }),
      ),
    encoder: () => zalgoEncoder(bare),
    decoder: () => ignoringPadding(clusterDecoder(bare)),
  });
}

/** The format `zalgo`: an `E` with one combining mark per character. */
export const zalgo = plain("zalgo", "Scott Conner", false, (cluster) => {
  const hasBase = cluster.startsWith("E") || isFusedBase(cluster.charCodeAt(0));
  return (
    hasBase && (cluster.length === 1 || isMark(cluster.charCodeAt(1))) && !opensSealed(cluster)
  );
});

/** The format `zalgo-bare`: the same marks without the `E`. */
export const zalgoBare = plain(
  "zalgo-bare",
  "the Rust crate zalgo-codec",
  true,
  (cluster) => cluster !== "" && startsBare(cluster),
);

/**
 * The format `zalgo-sealed`: one cluster that encodes any bytes, survives normalisation and has a
 * checksum.
 */
export const zalgoSealed: Format<object> = defineFormat({
  ...shared,
  name: "zalgo-sealed",
  origin: "this project",
  carries: "bytes",
  bytesPerByte: [3.2, 3.2],
  checksum: true,
  survivesNormalization: true,
  mayHold: (text) => opensSealed(trimPadding(text)),
  isCertain: () => true,
  encode: zalgoSeal,
  find: (text) => findCluster(text, zalgoUnseal),
  encoder: sealer,
  decoder: () => ignoringPadding(unsealer()),
});
