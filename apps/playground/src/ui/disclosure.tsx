import type { ComponentChildren, JSX } from "preact";

/** Details that stay folded away until the visitor asks for them. */
export function Disclosure(props: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <details>
      <summary>{props.label}</summary>
      {props.children}
    </details>
  );
}
