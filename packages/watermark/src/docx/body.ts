// Finds the prose in the body of a Word document (ECMA-376, part 1).
import { XmlText, type XmlElement } from "@rgrove/parse-xml";
import { MarkupText } from "../syntaxes/markup-text.ts";
import { elementsOf, notDocx, type XmlPart } from "./package.ts";

/** Returns an element's name without its prefix. */
export const nameOf = ({ name }: XmlElement): string => name.slice(name.indexOf(":") + 1);

/** Returns the prefix of an element's name, with its colon. It is nearly always `w:`. */
export const prefixOf = ({ name }: XmlElement): string => name.slice(0, name.indexOf(":") + 1);

/** Returns the properties of a run or a content control. They are in its first child, such as `w:rPr`. */
export function propertiesOf(element: XmlElement): XmlElement[] {
  const first = element.children.find((node): node is XmlElement => "attributes" in node);
  return first?.name === `${element.name}Pr` ? elementsOf(first) : [];
}

/** What the elements without content stand for. */
const CHARACTERS = /* @__PURE__ */ new Map([
  ["tab", "\t"],
  ["ptab", "\t"],
  ["br", "\n"],
  ["cr", "\n"],
  ["noBreakHyphen", "\u2011"],
  ["sym", "\ufffc"],
]);

/** The elements whose content is not shown as part of the sentence. A `tab` in `pPr` is a tab stop. */
const NOT_SHOWN = ["pPr", "del", "moveFrom", "rt"];
/** The elements whose text is a link, or is computed. */
const NOT_PROSE = ["hyperlink", "fldSimple", "ruby"];
/** The properties of a content control whose text is a value, which Word compares or fills in. */
const VALUES = ["dataBinding", "showingPlcHdr", "dropDownList", "comboBox", "date", "text"];

const DEEPEST = 512;

function isHidden(run: XmlElement): boolean {
  const vanish = propertiesOf(run).find((property) => nameOf(property) === "vanish");
  return !!vanish && !/^(?:0|false|off)$/.test(vanish.attributes[`${prefixOf(run)}val`] ?? "");
}

function holdsProse(element: XmlElement): boolean {
  const name = nameOf(element);
  if (name === "sdt") return !propertiesOf(element).some((each) => VALUES.includes(nameOf(each)));
  return !NOT_PROSE.includes(name);
}

/** Returns the text of a document's body. The context of each stretch of prose is its `w:t` element. */
export function proseInBody({
  source,
  root,
}: XmlPart): ReturnType<MarkupText<XmlElement>["toProse"]> {
  if (nameOf(root) !== "document") throw notDocx("it is a spreadsheet or another kind of file");
  const text = new MarkupText<XmlElement>(source);
  // A text box is stored in the middle of some paragraph, but is read on its own.
  const stories = [root];
  let openFields = 0;

  function add(element: XmlElement, isInProse: boolean, depth: number): void {
    if (depth > DEEPEST) throw notDocx(`its XML is nested more than ${DEEPEST} deep`);
    // Drawings and equations have their own `p`, `r` and `t`.
    const name = prefixOf(element) === prefixOf(root) ? nameOf(element) : "";
    if (NOT_SHOWN.includes(name)) return;
    const fieldEdge = name === "fldChar" && element.attributes[`${prefixOf(root)}fldCharType`];
    if (fieldEdge === "begin") openFields++;
    if (fieldEdge === "end" && openFields > 0) openFields--;
    const isProse = isInProse && holdsProse(element);
    const hidesText = name === "r" && isHidden(element);
    for (const child of elementsOf(element)) {
      if (nameOf(child) === "txbxContent") stories.push(child);
      else if (name !== "r" || nameOf(child) !== "t") add(child, isProse, depth + 1);
      else if (!hidesText) addText(child, isProse && openFields === 0);
    }
    text.add(name === "p" ? "\n\n" : (CHARACTERS.get(name) ?? ""));
  }

  function addText(element: XmlElement, isProse: boolean): void {
    for (const node of element.children) {
      if (node.type === "text") text.addData(node, isProse ? { context: element } : undefined);
      else if (node instanceof XmlText) text.add(node.text);
    }
  }

  for (const story of stories) add(story, true, 0);
  return text.toProse();
}
