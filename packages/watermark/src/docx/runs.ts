// Gives each tag a run of its own, which the spell checker is told to skip.
import type { XmlElement } from "@rgrove/parse-xml";
import type { Insertion } from "../marking.ts";
import type { Place } from "../places.ts";
import { nameOf, prefixOf, propertiesOf } from "./body.ts";

/** The schema fixes the order of a run's properties, and puts these before `noProof`. */
const BEFORE_NO_PROOF =
  /* @__PURE__ */ "rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint".split(
    " ",
  );

/** Returns what to insert for the tags at `places`, which are all in the `w:t` element `text`. */
export function insertionsIn(
  source: string,
  text: XmlElement,
  places: readonly Place[],
): Insertion[] {
  const run = text.parent as XmlElement;
  const w = prefixOf(run);
  const properties = propertiesOf(run);
  const sourceOf = (wanted: (name: string) => boolean): string =>
    properties
      .filter((property) => wanted(nameOf(property)))
      .map(({ start, end }) => source.slice(start, end))
      .join("");
  const opening = (content: string): string =>
    `<${w}r>${content && `<${w}rPr>${content}</${w}rPr>`}<${w}t xml:space="preserve">`;
  const ofTag = opening(
    sourceOf((name) => BEFORE_NO_PROOF.includes(name)) +
      `<${w}noProof/>` +
      sourceOf((name) => !BEFORE_NO_PROOF.includes(name) && name !== "noProof"),
  );
  const ofRest = opening(sourceOf(() => true));
  const closing = `</${w}t></${w}r>`;

  const endOfText = text.children.at(-1)!.end;
  const endsRun = run.children.at(-1) === text;
  const insertions = places.map(({ index, isBeforeSpace }): Insertion =>
    endsRun && index === endOfText
      ? { index: run.end, isBeforeSpace, wrap: (tag) => ofTag + tag + closing }
      : { index, isBeforeSpace, wrap: (tag) => closing + ofTag + tag + closing + ofRest },
  );
  // White space at the end was ignored, and must not start to count in the new element.
  let index = endOfText;
  while (/[\t\n\r ]/.test(source[index - 1]!)) index--;
  if (index < endOfText && text.attributes["xml:space"] !== "preserve")
    insertions.push({ index, isBeforeSpace: true, wrap: () => `</${w}t><${w}t>` });
  return insertions;
}
