// Finds the prose in HTML, which is parsed as a browser would.
import { encodeErrorAt } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { defaultTreeAdapter as tree, parse, type DefaultTreeAdapterTypes as Dom } from "parse5";
import type { Prose } from "../prose.ts";
import { BLOCKS, NOT_PROSE, NOT_SHOWN } from "./elements.ts";
import { MarkupText } from "./markup-text.ts";

/** The parser searches the open elements at each tag, so the limit keeps its time linear. It is Chromium's too. */
const DEEPEST = 512;
/** A document may have this many elements, and one more for every two characters. */
const FREE_ELEMENTS = 1000;

/** Parses `source`, with a text node for each token, so that none has a dropped tag inside its range. */
function parsed(source: string): Dom.Document {
  let [depth, elements, index] = [0, 0, 0];
  function refuse(reason: string): never {
    const remedy = "Close its elements, or mark its text.";
    throw encodeErrorAt({ code: "too-complex", reason, remedy }, source, index);
  }
  const treeAdapter: typeof tree = {
    ...tree,
    insertText: (parent, text) => tree.appendChild(parent, tree.createTextNode(text)),
    insertTextBefore: (parent, text, next) =>
      tree.insertBefore(parent, tree.createTextNode(text), next),
    onItemPush({ sourceCodeLocation }) {
      index = sourceCodeLocation?.startOffset ?? index;
      if (++depth > DEEPEST) refuse(`Elements are nested more than ${DEEPEST} deep`);
      // An unclosed <b> is opened again in every paragraph, so a few bytes can make many elements.
      if (++elements > FREE_ELEMENTS + source.length / 2)
        refuse("Its unclosed elements are opened again too often");
    },
    onItemPop() {
      depth--;
    },
  };
  return parse(source, { treeAdapter, sourceCodeLocationInfo: true });
}

/** Returns the children of `parent`, with the range of each unbroken stretch of text in its place. */
function contentOf(parent: Dom.ParentNode): (Dom.Element | Span)[] {
  const content: (Dom.Element | Span)[] = [];
  for (const node of parent.childNodes) {
    if (tree.isElementNode(node)) content.push(node);
    if (!tree.isTextNode(node)) continue;
    const { startOffset: start, endOffset: end } = node.sourceCodeLocation!;
    const last = content.at(-1);
    if (last && "end" in last && last.end === start)
      content[content.length - 1] = { start: last.start, end };
    else content.push({ start, end });
  }
  return content;
}

/** Matches the tags of a template, which a mail merge or a framework fills in later. */
const TEMPLATE_TAG = /\{\{[^{}]*\}\}|\{%[^{}]*%\}/g;

const PROSE = { context: undefined };

/**
 * Returns the text that a browser shows of `source`, and its prose.
 * @throws EncodeError with the code `too-complex` past a limit.
 */
export function proseInHtml(source: string): Prose {
  const text = new MarkupText(source);
  function addProse({ start, end }: Span): void {
    let at = start;
    for (const { 0: tag, index } of source.slice(start, end).matchAll(TEMPLATE_TAG)) {
      text.addData({ start: at, end: start + index }, PROSE);
      text.add("{}");
      at = start + index + tag.length;
    }
    text.addData({ start: at, end }, PROSE);
  }
  function addElement(element: Dom.Element, isInProse: boolean): void {
    const { tagName, attrs } = element;
    if (NOT_SHOWN.includes(tagName) || attrs.some(({ name }) => name === "hidden")) return;
    const isProse = isInProse && !NOT_PROSE.includes(tagName);
    const edge = BLOCKS.includes(tagName) ? "\n\n" : "";
    text.add(edge);
    for (const item of contentOf(element)) {
      if ("tagName" in item) addElement(item, isProse);
      else if (isProse) addProse(item);
      else text.addData(item);
    }
    text.add(edge);
  }
  for (const node of parsed(source).childNodes)
    if (tree.isElementNode(node)) addElement(node, true);
  return text.toProse();
}
