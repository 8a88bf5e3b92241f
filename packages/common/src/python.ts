import { zalgoEncode, zalgoSeal, zalgoUnseal } from "./codec.ts";
import { DecodeError, relocating, type Problem } from "./errors.ts";
import { checkString } from "./guards.ts";
import { metadataOf } from "./python-metadata.ts";
import { allWrappers, currentWrapper } from "./python-wrappers.ts";
import { isSealed } from "./sealed/unseal.ts";
import { stringOfUnits } from "./text/text-memory.ts";
import { fromUtf8, toBytes, tryUtf8 } from "./text/utf8.ts";
import { startsBare } from "./kernel/marks.ts";
import { decodeString } from "./zalgo/strings.ts";

/**
 * Returns the source's `#!` line, if any. A coding declaration in it is removed, because the
 * wrapper is UTF-8.
 */
function shebangOf(source: Uint8Array): string {
  if (source[0] !== 0x23 || source[1] !== 0x21) return "";
  const end = source.findIndex((byte) => byte === 0x0a || byte === 0x0d);
  const line = fromUtf8(source.subarray(0, end < 0 ? undefined : end));
  return `${/coding[:=]/.test(line) ? /^#![^#]*?(?=#|coding[:=])/.exec(line)![0] : line}\n`;
}

/** Returns the metadata of a source. One that is not UTF-8 is read as Latin-1. */
const metadataIn = (source: Uint8Array): string =>
  metadataOf(tryUtf8(source) ?? stringOfUnits(source));

/** Why a wrapped file needs a sealed cluster if an editor or a site may touch it. */
export const UNSEALED_WARNING =
  "A program that normalises Unicode, as some editors and sites do, would scramble this cluster, and change what the script does.";

/** Wraps a Python source that is given as bytes, in whatever encoding it declares. Only ASCII can go unsealed. */
export function wrapPythonBytes(
  source: Uint8Array,
  mustSeal = false,
): { wrapped: string; isPlain: boolean } {
  const text = tryUtf8(source);
  const isPlain = !mustSeal && text !== undefined && !/[^\n -~]/.test(text);
  const { plain, sealed, footer } = currentWrapper(metadataIn(source));
  const body = isPlain ? plain + zalgoEncode(text) : sealed + zalgoSeal(source);
  return { wrapped: `${shebangOf(source)}${body}${footer}\n`, isPlain };
}

/** Normalises line endings and trailing spaces, which an editor or git may have changed. */
function tidied(text: string): string {
  return text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join("\n");
}

/** Finds the cluster in a file that this package or the Rust crate wrapped. */
function locateCluster(wrapped: string): [start: number, end: number] | undefined {
  const crate = /^\s*(?:#.*[\r\n]{1,2}){0,2}b='/.exec(wrapped);
  const opening = crate ?? /[\r\n]'/.exec(wrapped);
  if (!opening) return undefined;
  const start = opening.index + opening[0].length;
  const end = wrapped.indexOf("'", start);
  if (end < 0) return undefined;
  const head = tidied(wrapped.slice(0, start)).replace(/^#!.*\n/, "");
  const tail = tidied(wrapped.slice(end));
  // Any extra code outside the cluster would also run, and unwrapping must not hide it.
  const isWrapper = crate
    ? tail.startsWith("'.encode();") && !tail.includes("\n")
    : allWrappers(metadataOf(head)).some(
        ({ plain, sealed, footer }) => tail === footer && (head === plain || head === sealed),
      );
  return isWrapper ? [start, end] : undefined;
}

const NOT_WRAPPED: Problem = {
  code: "not-wrapped",
  reason: "This is not a Python file that zalgo wrapped, or it was edited afterwards",
  remedy: "If it contains a cluster, copy the cluster out and decode that.",
};

/** Returns the cluster of a wrapped file, and the source bytes that it decodes to. */
export function openWrapper(wrapped: string): { cluster: string; source: Uint8Array } {
  const [start, end] = locateCluster(wrapped) ?? [];
  if (start === undefined) throw new DecodeError(NOT_WRAPPED, 0);
  const cluster = wrapped.slice(start, end);
  const sealed = isSealed(cluster.charCodeAt(0), cluster.charCodeAt(1));
  const source = relocating(
    () => (sealed ? zalgoUnseal(cluster) : toBytes(decodeString(cluster, startsBare(cluster)))),
    (index) => start + index,
  );
  // Metadata installs packages, so unwrapping must not hide a change to it either.
  const shown = metadataOf(tidied(wrapped.slice(0, start)));
  if (shown !== "" && tidied(shown) !== tidied(metadataIn(source)))
    throw new DecodeError(NOT_WRAPPED, 0);
  return { cluster, source };
}

/**
 * Returns a Python program that contains `source` as a cluster and runs it, on Python 3.6 or later.
 * A source with tabs, CR or non-ASCII text is stored as a sealed cluster. Its `#!` line and its
 * `# /// script` block stay readable.
 */
export function zalgoWrapPython(source: string): string {
  checkString(source);
  return wrapPythonBytes(toBytes(source)).wrapped;
}

/** Returns the original source of a file that {@link zalgoWrapPython} or the Rust crate wrapped. */
export function zalgoUnwrapPython(wrapped: string): string {
  checkString(wrapped);
  return fromUtf8(openWrapper(wrapped).source);
}
