import { zalgoEncode, zalgoSeal, zalgoUnseal } from "./codec.ts";
import { DecodeError, relocating } from "./errors.ts";
import { checkString } from "./guards.ts";
import { allWrappers, currentWrapper } from "./python-wrappers.ts";
import { isSealed } from "./sealed/unseal.ts";
import { fromUtf8, toBytes, tryUtf8 } from "./text/utf8.ts";
import { startsBare } from "./kernel/marks.ts";
import { decodeString } from "./zalgo/strings.ts";

/** The first line, if the system would run the file by it. Cut before any coding declaration. */
function shebangOf(source: Uint8Array): string {
  if (source[0] !== 0x23 || source[1] !== 0x21) return "";
  const end = source.findIndex((byte) => byte === 0x0a || byte === 0x0d);
  const line = fromUtf8(source.subarray(0, end < 0 ? undefined : end));
  return `${/coding[:=]/.test(line) ? /^#![^#]*?(?=#|coding[:=])/.exec(line)![0] : line}\n`;
}

/** Wraps the bytes of a Python source, which may be in any coding that it declares. */
export function wrapPythonBytes(source: Uint8Array): string {
  const text = tryUtf8(source);
  const isPlain = text !== undefined && !/[^\n -~]/.test(text);
  const { plain, sealed, footer } = currentWrapper();
  const body = isPlain ? plain + zalgoEncode(text) : sealed + zalgoSeal(source);
  return `${shebangOf(source)}${body}${footer}\n`;
}

/** `text` without what an editor or a checkout may do to the ends of its lines. */
function tidied(text: string): string {
  return text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join("\n");
}

/** Where the cluster stands in one of our wrappers, or in the crate's. */
function locateCluster(wrapped: string): [start: number, end: number] | undefined {
  const crate = /^\s*(?:#.*[\r\n]{1,2}){0,2}b='/.exec(wrapped);
  const opening = crate ?? /[\r\n]'/.exec(wrapped);
  if (!opening) return undefined;
  const start = opening.index + opening[0].length;
  const end = wrapped.indexOf("'", start);
  if (end < 0) return undefined;
  const head = tidied(wrapped.slice(0, start)).replace(/^#!.*\n/, "");
  const tail = tidied(wrapped.slice(end));
  // Code outside the cluster would run too, so a file with any is not what it unwraps to.
  const isWrapper = crate
    ? tail.startsWith("'.encode();") && !tail.includes("\n")
    : allWrappers().some(
        ({ plain, sealed, footer }) => tail === footer && (head === plain || head === sealed),
      );
  return isWrapper ? [start, end] : undefined;
}

/** The cluster in a wrapped file, and the bytes of the source that it holds. */
export function openWrapper(wrapped: string): { cluster: string; source: Uint8Array } {
  const [start, end] = locateCluster(wrapped) ?? [];
  if (start === undefined) {
    const reason = "This is not a Python file as zalgo wraps it";
    const remedy = "If it was edited since, copy its cluster out and decode that.";
    throw new DecodeError({ code: "not-wrapped", reason, remedy }, 0);
  }
  const cluster = wrapped.slice(start, end);
  const sealed = isSealed(cluster.charCodeAt(0), cluster.charCodeAt(1));
  const source = relocating(
    () => (sealed ? zalgoUnseal(cluster) : toBytes(decodeString(cluster, startsBare(cluster)))),
    (index) => start + index,
  );
  return { cluster, source };
}

/**
 * A Python file that holds `source` as a cluster and does what `source` does, on Python 3.6 and
 * later. A source with tabs, CR or non-ASCII text is sealed.
 */
export function zalgoWrapPython(source: string): string {
  checkString(source);
  return wrapPythonBytes(toBytes(source));
}

/** The source in a file that {@link zalgoWrapPython} or the Rust crate wrapped. */
export function zalgoUnwrapPython(wrapped: string): string {
  checkString(wrapped);
  return fromUtf8(openWrapper(wrapped).source);
}
