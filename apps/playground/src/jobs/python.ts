import { looksNormalized } from "@zalgo/common";
import {
  NORMALIZED_WARNING,
  openWrapper,
  runCoder,
  savedText,
  UNSEALED_WARNING,
  wrapPythonBytes,
} from "@zalgo/common/internal";
import { attempt } from "../worker/attempt.ts";
import {
  counted,
  type Outcome,
  type Output,
  type PreviewPart,
  type Source,
} from "../shared/model.ts";
import { annotated, asItLooks, bytesOutput, textOutput } from "../worker/preview.ts";
import { bytesOf, textOf } from "../worker/sources.ts";

/** The result of `python`. */
export interface PythonFile {
  readonly output: Output;
  /** For a wrapped file, whose output previews only the cluster: a preview of the code around it. */
  readonly wrapper?: readonly PreviewPart[];
}

/** Wraps or unwraps a Python file. */
export function python(
  source: Source,
  direction: "wrap" | "unwrap",
  sealed: boolean,
): Promise<Outcome<PythonFile>> {
  let text: string | undefined;
  return attempt(
    async () => {
      if (direction === "wrap") {
        const { wrapped, isPlain } = wrapPythonBytes(
          runCoder(savedText(), await bytesOf(source)),
          sealed,
        );
        // In the code, the cluster is replaced by a label, because its marks would draw over the surrounding
        // lines.
        const [start, end] = [wrapped.indexOf("\n'E") + 3, wrapped.lastIndexOf("'\n")];
        const piece: PreviewPart = { as: "hidden", text: counted(end - start, "mark") };
        return {
          output: {
            ...textOutput(wrapped, asItLooks(wrapped.slice(start - 1, end))),
            extension: "py",
            warning: isPlain ? `${UNSEALED_WARNING} Seal it to prevent that.` : undefined,
          },
          wrapper: annotated(wrapped, [{ start, end, piece }]),
        };
      }
      const opened = openWrapper((text = await textOf(source)));
      const warning = looksNormalized(opened.cluster) ? NORMALIZED_WARNING : undefined;
      return { output: { ...(await bytesOutput(opened.source)), extension: "py", warning } };
    },
    () => text,
  );
}
