import { ZalgoError } from "@zalgo/common";
import {
  collect,
  convert,
  HEAD_LENGTH,
  peek,
  peekText,
  warnIfNormalized,
  type Chunks,
  type Peeked,
} from "@zalgo/common/files/internal";
import { bomMayBeDigit, fromUtf8, SNIFFED_BYTES, toBytes } from "@zalgo/common/internal";
import {
  certaintyByHead,
  decodeInput,
  detectByHead,
  getFormat,
  type Format,
  type OptionValues,
} from "@zalgo/formats";
import type { Window } from "@zalgo/scan";
import type { Invocation } from "../command.ts";
import { decryptedIfAsked } from "../encryption/age.ts";
import { passphraseToRead, type DecryptFlags, type Passphrase } from "../encryption/passphrase.ts";
import { about, usageError, withByteIndex } from "../errors.ts";
import { formatImpliedBy, optionOf, optionsFrom } from "../format-flags.ts";
import type { Answer } from "../guess-notes.ts";
import { openSource, pathOfSource } from "../io/input.ts";
import { deliver, refuseOutputFlags } from "../io/output.ts";
import { say } from "../io/streams.ts";

interface Flags extends DecryptFlags {
  readonly format?: string;
  readonly check?: boolean;
  readonly each?: boolean;
  readonly showCover?: boolean;
}

const BOM = "\ufeff";

/** Says how many payloads were concatenated, because nothing in the output shows where each ends. */
function noteJoined(count: number, { flags, io }: Invocation<Flags>): void {
  if (count > 1 && !flags.check)
    say(io, `The output joins ${count} payloads. To print one on each line, add --each.`);
}

/**
 * Passes a long text through, and throws at its end if it also contained a payload in another
 * format. Otherwise it says how many were joined, and whether one was damaged.
 */
async function* holdingOnly(
  format: Format,
  chunks: Chunks,
  invocation: Invocation<Flags>,
): AsyncGenerator<Uint8Array> {
  const scanner = new (await import("@zalgo/scan")).WindowScanner({ longestPayload: 0 });
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const names = new Set([format.name]);
  let count = 0;
  let damage: string | undefined;
  function note(windows: Iterable<Window>): void {
    for (const { findings } of windows) {
      damage ??= findings.find((finding) => finding.damage)?.damage;
      for (const { format: name, alternatives } of findings.filter(
        ({ kind }) => kind === "payload",
      )) {
        if (!alternatives?.some((other) => other.format === format.name)) names.add(name!);
        count++;
      }
    }
  }
  for await (const chunk of chunks) {
    note(scanner.write(decoder.decode(chunk, { stream: true })));
    yield chunk;
  }
  note(scanner.end());
  if (names.size === 1) {
    noteJoined(count, invocation);
    if (damage) say(invocation.io, `The text also has a payload that is cut or damaged. ${damage}`);
    return;
  }
  const reason = `The text holds payloads in ${names.size === 2 ? "both " : ""}${[...names].join(" and ")}`;
  throw new ZalgoError({ code: "ambiguous", reason, remedy: "Name one format at a time." });
}

async function* withBom(chunks: Chunks): AsyncGenerator<Uint8Array> {
  yield toBytes(BOM);
  yield* chunks;
}

/** The format, options and passphrase that the flags specify. */
interface Request {
  readonly named: Format | undefined;
  readonly options: OptionValues | undefined;
  readonly passphrase: Passphrase | undefined;
}

/**
 * Prints notes about a reading on standard error. `cluster` is the start of the input if it is a
 * plain cluster.
 */
async function comment(
  reading: Answer,
  cluster: string,
  isGuessed: boolean,
  { flags, io }: Invocation<Flags>,
): Promise<void> {
  if (reading.format.name.startsWith("zalgo")) {
    warnIfNormalized(cluster, ({ message }) => say(io, message));
    return;
  }
  if (flags.check) return;
  const { guessNotes, innerTextNotes, namedNotes } = await import("../guess-notes.ts");
  for (const note of (isGuessed ? guessNotes : namedNotes)(reading)) say(io, note);
  if (!reading.format.visible && !flags.showCover)
    for (const note of innerTextNotes(reading.payload)) say(io, note);
}

async function* decoded(
  saved: Peeked,
  request: Request,
  invocation: Invocation<Flags>,
): AsyncGenerator<Uint8Array> {
  const { flags, io } = invocation;
  const { named, options, passphrase } = request;
  const { start, complete, chunks } = await peekText(saved.chunks);
  const hadBom = bomMayBeDigit(saved.head);
  // A small input is decoded whole, so that nothing is printed unless all of it is valid.
  const streamed =
    complete || flags.showCover || flags.each
      ? undefined
      : (named ?? detectByHead(hadBom ? BOM + start : start));
  if (streamed?.decoder && !(passphrase && optionOf(streamed, "passphrase"))) {
    // Such a large text comes directly from an encoder, and no encoder writes a BOM.
    const text = hadBom && streamed.isDigit(0xfeff) ? withBom(chunks) : chunks;
    const checked = named || streamed.visible ? text : holdingOnly(streamed, text, invocation);
    const payload = await peek(convert(checked, streamed.decoder(options)), 1);
    const certainty = certaintyByHead(streamed, payload.head);
    await comment(
      { format: streamed, payload: payload.head, certainty },
      start,
      !named,
      invocation,
    );
    yield* decryptedIfAsked(payload.chunks, passphrase, io);
    return;
  }
  const text = fromUtf8(await collect(chunks));
  const reading = await decodeInput(text, {
    format: named,
    options,
    getPassphrase: passphrase,
    hadBom,
  }).catch((error: unknown) => {
    throw withByteIndex(error, text);
  });
  const { format, payload, cover, parts = [payload] } = reading;
  if (reading.wasEscaped && !flags.check) say(io, "The hidden characters are written as escapes.");
  // The cluster may be surrounded by other text, so it is encoded again for the normalisation
  // check.
  const isPlain = format.carries === "printable-ascii" && reading.certainty !== "checked";
  await comment(
    reading,
    isPlain ? format.encode(payload.subarray(0, HEAD_LENGTH)) : "",
    !named,
    invocation,
  );
  if (reading.unread) say(io, `${reading.unread} zalgo scan lists everything.`);
  if (flags.showCover) {
    yield toBytes(cover);
    return;
  }
  if (!flags.each) noteJoined(parts.length, invocation);
  for (const part of flags.each ? parts : [payload]) {
    yield* reading.wasDecrypted ? [part] : decryptedIfAsked([part], passphrase, io);
    if (flags.each) yield toBytes("\n");
  }
}

const KINDS = {
  pdf: "a PDF file",
  png: "a PNG file",
  jpeg: "a JPEG file",
  email: "an email",
  rtf: "an RTF file",
};

/** Returns a more helpful error if the input, which starts with `head`, is for another command. */
async function explainedForFile(error: unknown, head: Uint8Array): Promise<unknown> {
  if (!(error instanceof ZalgoError) || !["invalid-utf8", "no-payload"].includes(error.code))
    return error;
  const scanner = new (await import("@zalgo/scan/files")).FileScanner(head);
  const type = scanner.carrier?.type ?? scanner.type;
  if (!(type in KINDS)) return error;
  const reason = `It is ${KINDS[type as keyof typeof KINDS]}, and decode reads ${scanner.carrier ? "" : "plain "}text`;
  const remedy = scanner.carrier
    ? "To extract a file that is hidden in it, use zalgo extract."
    : "To read what its encoded parts hide, use zalgo scan.";
  return new ZalgoError({ code: error.code, reason, remedy });
}

/** Runs `zalgo decode`. */
export async function run(invocation: Invocation<Flags>): Promise<void> {
  const { args, flags, io } = invocation;
  if (flags.check) refuseOutputFlags(flags, "--check");
  if (flags.check && flags.showCover)
    throw usageError("--check prints nothing", "Leave out --show-cover.");
  if (flags.each && flags.showCover)
    throw usageError("--each prints the payloads, not the cover", "Leave out --show-cover.");
  const { name, chunks } = openSource(args, flags, io);
  const passphrase = passphraseToRead(flags, io, pathOfSource(args));
  const named =
    flags.format === undefined ? formatImpliedBy(flags, "decode") : getFormat(flags.format);
  const options = named && optionsFrom(flags, named, "decode");
  async function* payload(): AsyncGenerator<Uint8Array> {
    const saved = await peek(chunks, SNIFFED_BYTES);
    try {
      yield* decoded(saved, { named, options, passphrase }, invocation);
    } catch (error) {
      throw await explainedForFile(error, saved.head);
    }
  }
  const result = payload();
  await about(name, async () => {
    if (flags.check) while (!(await result.next()).done);
    else await deliver(result, flags, io);
  });
}
