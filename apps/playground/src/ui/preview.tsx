import type { JSX } from "preact";
import type { PreviewPart } from "../shared/model.ts";

function draw({ as, text }: PreviewPart): JSX.Element | string {
  if (as === "text") return text;
  return as === "typo" || as === "fault" ? (
    <mark class={as}>{text}</mark>
  ) : (
    <span class={`chip ${as}`}>{text}</span>
  );
}

/** Renders a preview. The user's text is always inserted as text nodes, never as HTML. */
export function PreviewParts({ pieces }: { readonly pieces: readonly PreviewPart[] }): JSX.Element {
  return <>{pieces.map(draw)}</>;
}

/** A preview in a box that clips tall piles of marks. */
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
