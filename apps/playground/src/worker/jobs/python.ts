import { looksNormalized } from "@zalgo/common";
import { openWrapper, runCoder, savedText, wrapPythonBytes } from "@zalgo/common/internal";
import { attempt, bytesOf, textOf } from "../attempt.ts";
import {
  counted,
  NORMALIZED,
  type Outcome,
  type Output,
  type PreviewPart,
  type Source,
} from "../model.ts";
import { annotated, bytesOutput, textOutput } from "../preview.ts";

/** Wraps or unwraps a Python file. */
export function python(source: Source, direction: "wrap" | "unwrap"): Promise<Outcome<Output>> {
  let text: string | undefined;
  return attempt(
    async () => {
      if (direction === "wrap") {
        const wrapped = wrapPythonBytes(runCoder(savedText(), await bytesOf(source)));
        // The cluster is replaced by a label, because its marks would draw over the surrounding
        // lines.
        const [start, end] = [wrapped.indexOf("\n'E") + 3, wrapped.lastIndexOf("'\n")];
        const piece: PreviewPart = { as: "hidden", text: counted(end - start, "mark") };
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
