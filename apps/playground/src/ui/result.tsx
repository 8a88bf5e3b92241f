import type { JSX } from "preact";
import type { Output } from "../shared/model.ts";
import { Preview } from "./preview.tsx";
import { useDelivery } from "./use-delivery.ts";

interface ResultProps {
  readonly title: string;
  readonly output: Output;
  /** The name to save it under, without an extension. */
  readonly name: string;
  readonly large?: boolean;
  /** Text to show before the sizes. */
  readonly note?: string;
}

/** A result with its sizes, and buttons to copy and save it. */
export function Result({ title, output, name, large, note }: ResultProps): JSX.Element {
  const { status, copy, save } = useDelivery(output, name);
  const { text } = output;
  const onCopyAll = text === undefined ? undefined : (event: ClipboardEvent) => copy(text, event);
  return (
    <div class="result">
      <div class="bar">
        <h3>{title}</h3>
        {text !== undefined && (
          <button type="button" class="primary" onClick={() => copy(text)}>
            Copy
          </button>
        )}
        <button type="button" class={text === undefined ? "primary" : ""} onClick={save}>
          Save as
        </button>
      </div>
      <Preview label={title} pieces={output.preview} large={large} onCopyAll={onCopyAll} />
      <p class="sizes" role="status">
        <span>{[note, output.sizes.join(" · ")].filter(Boolean).join(" ")}</span>
        <strong>{status}</strong>
      </p>
      {output.warning && (
        <p class="warning" role="status">
          {output.warning}
        </p>
      )}
    </div>
  );
}
