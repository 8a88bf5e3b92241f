import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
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

/**
 * Returns whether the selection stands for all that `box` previews: it has all of its text, or one
 * of its labels, whose words are not part of the result.
 */
function selectsAll(box: Element): boolean {
  const selection = getSelection();
  if (!selection || selection.isCollapsed || !selection.containsNode(box, true)) return false;
  const range = selection.getRangeAt(0);
  // A selection that is dragged too far still means this result, unless it takes in another.
  const boxes = [...document.querySelectorAll("section:not([hidden]) .preview")];
  if (boxes.some((other) => other !== box && range.intersectsNode(other))) return false;
  const labels = [...box.querySelectorAll(".chip")];
  const length = labels.reduce(
    (rest, label) => rest - label.textContent.length,
    box.textContent.length,
  );
  return labels.some((label) => range.intersectsNode(label)) || range.toString().length >= length;
}

/** Makes Ctrl+A select the preview that has the focus, as it would in a text field. */
function selectOnShortcut(event: KeyboardEvent): void {
  if (event.key !== "a" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  getSelection()?.selectAllChildren(event.currentTarget as Node);
}

/** A preview in a box that clips tall piles of marks. */
export function Preview(props: {
  label: string;
  pieces: readonly PreviewPart[];
  large?: boolean | undefined;
  /** Called if the user copies the preview, which may be shortened, to put the real text in its place. */
  onCopyAll?: ((event: ClipboardEvent) => void) | undefined;
}): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { onCopyAll } = props;
  useLayoutEffect(() => {
    function onCopy(event: ClipboardEvent): void {
      const isInField = document.activeElement?.matches("textarea, input[type=text]");
      if (!isInField && box.current?.checkVisibility() && selectsAll(box.current))
        onCopyAll?.(event);
    }
    document.addEventListener("copy", onCopy);
    return () => document.removeEventListener("copy", onCopy);
  }, [onCopyAll]);
  return (
    <div
      ref={box}
      class={props.large ? "preview large" : "preview"}
      role="group"
      aria-label={props.label}
      tabIndex={0}
      onKeyDown={selectOnShortcut}
    >
      <div>
        <PreviewParts pieces={props.pieces} />
      </div>
    </div>
  );
}
