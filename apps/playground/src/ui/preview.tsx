import type { JSX } from "preact";
import type { PreviewPart } from "../worker/model.ts";

function draw({ as, text }: PreviewPart): JSX.Element | string {
  if (as === "text") return text;
  return as === "typo" || as === "fault" ? (
    <mark class={as}>{text}</mark>
  ) : (
    <span class={`chip ${as}`}>{text}</span>
  );
}

/** Users' text, always as text nodes. */
export function PreviewParts({ pieces }: { readonly pieces: readonly PreviewPart[] }): JSX.Element {
  return <>{pieces.map(draw)}</>;
}

/** A box that no pile of marks can draw outside of. */
export function Preview(props: {
  label: string;
  pieces: readonly PreviewPart[];
  large?: boolean | undefined;
}): JSX.Element {
  return (
    <div
      class={props.large ? "preview large" : "preview"}
      role="group"
      aria-label={props.label}
      tabIndex={0}
    >
      <div>
        <PreviewParts pieces={props.pieces} />
      </div>
    </div>
  );
}
