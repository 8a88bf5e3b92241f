import { printable } from "@zalgo/common/internal";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { counted, type Source } from "../shared/model.ts";
import { followResult } from "./follow.ts";
import { useSample } from "./use-sample.ts";

/**
 * The most text that is shown in a text area. Laying out more takes seconds, especially for piles
 * of marks.
 */
const EDITABLE = { units: 20_000, marks: 2000 };

function isEditable(text: string): boolean {
  return text.length <= EDITABLE.units && (text.match(/\p{M}/gu)?.length ?? 0) <= EDITABLE.marks;
}

interface Props {
  /** The id of the text area, so that an error can select a character in it. */
  readonly id: string;
  readonly label: string;
  readonly value: Source;
  readonly onChange: (value: Source) => void;
  readonly hint: string;
  readonly rows?: number;
  /** Accept only files, of these types. */
  readonly onlyFiles?: string;
}

function Held({
  value,
  onPaste,
}: {
  readonly value: Source;
  readonly onPaste: (event: ClipboardEvent) => void;
}): JSX.Element {
  const isFile = typeof value !== "string";
  return (
    <p class="held" tabIndex={0} onPaste={onPaste}>
      <strong>{isFile ? printable(value.name) : "A long text"}</strong>
      {isFile
        ? counted(value.size, "byte")
        : `${counted(value.length, "character")}, too many to edit here`}
    </p>
  );
}

/** A field that accepts typed or pasted text, or an opened or dropped file. */
export function SourceField({
  id,
  label,
  value,
  onChange,
  hint,
  rows = 6,
  onlyFiles,
}: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [isTarget, setIsTarget] = useState(false);
  const sample = useSample();
  const showsEditor = typeof value === "string" && isEditable(value);

  const group = useRef<HTMLDivElement>(null);
  const [cleared, setCleared] = useState<Source>("");
  const canUndo = value === "" && cleared !== "";

  // The text area and the box for a long text replace each other, and the focus would be lost with them.
  const keepsFocus = useRef(false);
  useLayoutEffect(() => {
    if (keepsFocus.current)
      group.current?.querySelector<HTMLElement>("textarea, .held")?.focus({ preventScroll: true });
    keepsFocus.current = false;
  });

  /** Takes a whole new value, whose result the user wants to see. */
  function receive(source: Source): void {
    onChange(source);
    followResult(group.current);
  }

  function clearOrUndo(): void {
    setCleared(value);
    onChange(canUndo ? cleared : "");
  }

  function undoOnShortcut(event: KeyboardEvent): void {
    if (!canUndo || event.key !== "z" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    keepsFocus.current = true;
    clearOrUndo();
  }

  // A long paste bypasses the text area and goes straight to the worker. So does one with CR, which
  // a text area would drop.
  function paste(event: ClipboardEvent, area?: HTMLTextAreaElement): void {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (pasted === "" || onlyFiles) return;
    const text = area
      ? area.value.slice(0, area.selectionStart) + pasted + area.value.slice(area.selectionEnd)
      : pasted;
    if (text === pasted) followResult(group.current);
    if (area && isEditable(text) && !(text === pasted && pasted.includes("\r"))) return;
    event.preventDefault();
    keepsFocus.current = true;
    onChange(text);
  }

  function drop(event: DragEvent): void {
    setIsTarget(false);
    const file = event.dataTransfer?.files[0];
    // The browser inserts text that is dropped on a text area, or moves it if it came from there.
    if (!file && showsEditor) return;
    event.preventDefault();
    const dropped = file ?? (onlyFiles ? undefined : event.dataTransfer?.getData("text/plain"));
    if (dropped) receive(dropped);
  }

  const editor = onlyFiles ? (
    <p class="held empty">{hint}</p>
  ) : (
    <textarea
      id={id}
      rows={rows}
      value={value as string}
      placeholder={hint}
      spellcheck={false}
      autocapitalize="off"
      {...sample}
      onPaste={(event) => paste(event, event.currentTarget)}
      onInput={({ currentTarget: { value: text } }) => {
        keepsFocus.current = !isEditable(text);
        setCleared("");
        onChange(text);
      }}
    />
  );

  return (
    <div
      ref={group}
      onKeyDown={undoOnShortcut}
      class={isTarget ? "source target" : "source"}
      role="group"
      aria-label={`${label}, or a file`}
      onDragOver={() => setIsTarget(true)}
      onDragLeave={() => setIsTarget(false)}
      onDrop={drop}
    >
      <div class="bar">
        {showsEditor && !onlyFiles ? (
          <label for={id}>{label}</label>
        ) : (
          <span class="label">{label}</span>
        )}
        <button type="button" class="quiet" onClick={() => picker.current?.click()}>
          Open a file
        </button>
        <button type="button" class="quiet" onClick={clearOrUndo}>
          {canUndo ? "Undo" : "Clear"}
        </button>
      </div>
      {showsEditor ? editor : <Held value={value} onPaste={paste} />}
      <input
        ref={picker}
        type="file"
        accept={onlyFiles}
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) receive(file);
          currentTarget.value = "";
        }}
      />
    </div>
  );
}
