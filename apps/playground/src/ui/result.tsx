import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Output } from "../worker/model.ts";
import { Preview } from "./preview.tsx";
import { copy, saveAs } from "./save.ts";

interface ResultProps {
  readonly title: string;
  readonly output: Output;
  readonly fileName: string;
  readonly large?: boolean;
  /** Text to show before the sizes. */
  readonly note?: string;
}

/** A result with its sizes, and buttons to copy and save it. */
export function Result({ title, output, fileName, large, note }: ResultProps): JSX.Element {
  const [copied, setCopied] = useState<{ output: Output; ok: boolean }>();
  const copyStatus =
    copied?.output !== output
      ? ""
      : copied.ok
        ? "Copied"
        : "The browser refused to copy: save it instead.";
  return (
    <div class="result">
      <div class="bar">
        <h3>{title}</h3>
        {output.isText && (
          <button
            type="button"
            class="primary"
            onClick={() => void copy(output.blob).then((ok) => setCopied({ output, ok }))}
          >
            Copy
          </button>
        )}
        <button
          type="button"
          class={output.isText ? "" : "primary"}
          onClick={() => void saveAs(output.blob, fileName)}
        >
          Save as
        </button>
      </div>
      <Preview label={title} pieces={output.preview} large={large} />
      <p class="sizes" role="status">
        <span>{[note, output.sizes.join(" · ")].filter(Boolean).join(" ")}</span>
        <strong>{copyStatus}</strong>
      </p>
      {output.warning && (
        <p class="warning" role="status">
          {output.warning}
        </p>
      )}
    </div>
  );
}
