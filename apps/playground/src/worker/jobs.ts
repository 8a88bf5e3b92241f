import { extract, hasPayload, hide } from "@zalgo/carriers/files";
import * as typos from "@zalgo/carriers/typos";
import { looksNormalized } from "@zalgo/common";
import {
  openWrapper,
  printable,
  runCoder,
  savedText,
  toBytes,
  widthOf,
  wrapPythonBytes,
} from "@zalgo/common/internal";
import {
  detect,
  getFormat,
  readAs,
  recognize,
  type Format,
  type OptionValues,
  type Span,
} from "@zalgo/formats";
import { clean } from "@zalgo/scan";
import {
  findingsOf,
  hitsIn,
  KINDS,
  previewCharacters,
  previewPayload,
  spansOf,
} from "@zalgo/scan/internal";
import { attempt, bytesOf, textOf } from "./attempt.ts";
import { counted, type Outcome, type Output, type Piece, type Source } from "./model.ts";
import { annotated, asItLooks, bytesOutput, textOutput } from "./preview.ts";
import { trySurvival, type Survival } from "./survival.ts";

const MOST_LISTED = 50;
const MOST_MARKED = 300;
const NORMALIZED = "This cluster looks normalised, so the text is probably scrambled.";

function hiddenLabel(text: string, { start, end }: Span): Piece {
  const width = widthOf(text.codePointAt(start)!);
  const count = Math.ceil((end - start) / width);
  return {
    as: "hidden",
    text:
      count === 1
        ? previewCharacters(text.slice(start, end))
        : `${count.toLocaleString("en")} hidden`,
  };
}

const labelled = (text: string, spans: readonly Span[]): Piece[] =>
  annotated(
    text,
    spans.slice(0, MOST_MARKED + 1).map((span) => ({ ...span, piece: hiddenLabel(text, span) })),
  );

function encodedPreview(format: Format, text: string, options: OptionValues): Piece[] {
  return format.visible
    ? asItLooks(text)
    : labelled(
        text,
        format.find(text, options).flatMap(({ spans }) => spans),
      );
}

/** The result of `encode`. */
export interface Encoded {
  readonly output: Output;
  readonly inputBytes: number;
  readonly survival: Survival | undefined;
}

function encode(
  source: Source,
  name: string,
  settings: OptionValues,
  coverSource: Source,
): Promise<Outcome<Encoded>> {
  const format = getFormat(name);
  let [text, cover] = ["", ""];
  return attempt(
    async () => {
      let warning: string | undefined;
      if (format.carries !== "bytes" || typeof source === "string") text = await textOf(source);
      if (format.carries === "printable-ascii" && text.includes("\r")) {
        [text, warning] = [
          text.replace(/\r\n?/g, "\n"),
          "Line ends were changed to LF. zalgo-sealed keeps them.",
        ];
      }
      const data = format.carries === "bytes" ? await bytesOf(source) : text;
      cover = format.visible ? "" : await textOf(coverSource);
      const options = { ...settings, cover: cover || undefined };
      const encoded = format.encode(data, options);
      return {
        output: { ...textOutput(encoded, encodedPreview(format, encoded, options)), warning },
        inputBytes: toBytes(data).length,
        survival: trySurvival(format, encoded, data, options),
      };
    },
    ({ code }) => (code.startsWith("cover-") ? cover : text || undefined),
  );
}

/** The result of `decode`. */
export interface Decoded {
  readonly format: string;
  readonly output: Output;
  readonly cover: Output | undefined;
}

async function decode(
  source: Source,
  name: string,
  options: OptionValues,
): Promise<Outcome<Decoded>> {
  let text: string | undefined;
  const outcome = await attempt(
    async () => {
      text = await textOf(source);
      const { format, payload, cover } = name
        ? readAs(getFormat(name), text, options)
        : detect(text);
      const isPlain = format.carries === "printable-ascii" && !text.includes("\u0363");
      const warning = isPlain && looksNormalized(format.encode(payload)) ? NORMALIZED : undefined;
      const hasCover = cover.trim() !== "";
      return {
        format: format.name,
        output: { ...bytesOutput(payload), warning },
        cover: hasCover ? textOutput(cover) : undefined,
      };
    },
    () => text,
  );
  if ("value" in outcome || outcome.problem.code !== "ambiguous") return outcome;
  return {
    problem: { ...outcome.problem, formats: recognize(text!).map(({ format }) => format.name) },
  };
}

/** The result of `inspect`. */
export interface Inspected {
  readonly revealed: readonly Piece[];
  readonly count: number;
  /** The first of them. */
  readonly findings: readonly {
    readonly title: string;
    readonly place: string;
    readonly preview: string;
    readonly payload: Blob | undefined;
  }[];
  readonly cleaned: Output;
}

function inspect(source: Source, strict: boolean): Promise<Outcome<Inspected>> {
  return attempt(async () => {
    const text = await textOf(source);
    const hits = hitsIn(text, { strict });
    const findings = findingsOf(text, hits.slice(0, MOST_LISTED)).map(
      ({ kind, format, line, column, start, end, payload }) => ({
        title: format ? `${format}: ${KINDS[kind]}` : KINDS[kind],
        place: `line ${line}, column ${column}`,
        preview: payload
          ? previewPayload(payload, payload.length, 600)
          : previewCharacters(text.slice(start, end)),
        payload: payload && new Blob([payload as BlobPart]),
      }),
    );
    const cleaned = clean(text, { strict });
    return {
      revealed: labelled(text, spansOf(hits)),
      count: hits.length,
      findings,
      cleaned: textOutput(cleaned, asItLooks(cleaned)),
    };
  });
}

function python(source: Source, direction: "wrap" | "unwrap"): Promise<Outcome<Output>> {
  let text: string | undefined;
  return attempt(
    async () => {
      if (direction === "wrap") {
        const wrapped = wrapPythonBytes(runCoder(savedText(), await bytesOf(source)));
        // Drawn as it is, the cluster would run through the lines around it.
        const [start, end] = [wrapped.indexOf("\n'E") + 3, wrapped.lastIndexOf("'\n")];
        const piece: Piece = { as: "hidden", text: counted(end - start, "mark") };
        return textOutput(wrapped, annotated(wrapped, [{ start, end, piece }]));
      }
      const opened = openWrapper((text = await textOf(source)));
      return {
        ...bytesOutput(opened.source),
        warning: looksNormalized(opened.cluster) ? NORMALIZED : undefined,
      };
    },
    () => text,
  );
}

/** The result of `carry`: what the file held, or else the file with the payload, once there is one. */
export interface Carried {
  readonly held?: Output;
  readonly hidden?: Output;
}

function carry(carrierFile: File, payload: Source, conforming: boolean): Promise<Outcome<Carried>> {
  return attempt(async () => {
    const carrier = await bytesOf(carrierFile);
    if (hasPayload(carrier)) return { held: bytesOutput(extract(carrier)) };
    // A trial, so that a file of the wrong type is refused before anything has been typed.
    const data = await bytesOf(payload || "trial");
    const result = hide(carrier, data, { conforming });
    return payload
      ? {
          hidden: bytesOutput(
            result,
            `Your file, with ${counted(data.length, "byte")} hidden in it.`,
          ),
        }
      : {};
  });
}

function writeTypos(
  cover: Source,
  message: string,
  options: typos.TypoOptions,
): Promise<Outcome<Output>> {
  return attempt(
    async () => {
      const { text, typos: made, warning } = typos.encode(await textOf(cover), message, options);
      const marked = made.slice(0, MOST_MARKED + 1).map(({ index, typo }) => ({
        start: index,
        end: index + typo.length,
        piece: { as: "typo", text: printable(typo) } as const,
      }));
      return { ...textOutput(text, annotated(text, marked)), warning };
    },
    ({ name }) => (name === "EncodeError" ? message : undefined),
  );
}

function readTypos(
  cover: Source,
  typed: Source,
  options: typos.TypoOptions,
): Promise<Outcome<Output>> {
  let text: string | undefined;
  return attempt(
    async () =>
      textOutput(typos.decode(await textOf(cover), (text = await textOf(typed)), options)),
    () => text,
  );
}

/** Everything that the page asks of its worker. */
export const jobs = { encode, decode, inspect, python, carry, writeTypos, readTypos };
