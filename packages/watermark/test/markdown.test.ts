// The oracle is micromark, through mdast: a second parser, which follows the specification exactly.
import { tests as examples } from "commonmark-spec";
import fc from "fast-check";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { thrown } from "../../../test/support/index.ts";
import { mark, namesIn, placesOf, TAG } from "./support.ts";

const DIALECTS = [{}, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] }];
const markdown = { syntax: "markdown" };

/** Returns a tree without its positions, and without the tags in those text nodes that may have some. */
function shapeOf({ children, ...node }, mayHaveTags = true) {
  delete node.position;
  if (node.type === "text" && mayHaveTags) node.value = node.value.replace(TAG, "");
  const isProse = mayHaveTags && !/heading|link|image/.test(node.type);
  return { ...node, children: children?.map((child) => shapeOf(child, isProse)) };
}

/** Returns whether the text could be marked. */
function expectSameRendering(text, dialects = DIALECTS) {
  let copy;
  try {
    copy = mark(text, { ...markdown, every: 1 });
  } catch (error) {
    expect(error.code).toBe("no-place");
    return false;
  }
  for (const dialect of dialects)
    expect(shapeOf(fromMarkdown(copy, dialect)), JSON.stringify(text)).toEqual(
      shapeOf(fromMarkdown(text, dialect)),
    );
  return true;
}

slowIt.each([
  ["as they are", (text) => text],
  [
    "with several words for each",
    (text) => text.replace(/\b(?:foo|ba[rz]|aaa|bbb)\b/gi, "$& or $&"),
  ],
  ["with Windows line ends", (text) => text.replaceAll("\n", "\r\n")],
])("keeps the examples of the CommonMark specification, %s", (_, change) => {
  const texts = examples.map((example) => change(example.markdown.replaceAll("\u2192", "\t")));
  expect(texts.filter((text) => expectSameRendering(text)).length).toBeGreaterThan(150);
});

slowIt("keeps any mixture of markup and words", () => {
  const pieces = [
    ...["one two", "word", "a b.", " ", " ", " ", "\n", "\n", "\n\n", "  \n", "\\\n", "    ", "\t"],
    ...["# ", "> ", "- ", "1. ", "---", "===", "```", "~~~", "`", "*", "**", "_", "~~", "|", "-|-"],
    ...[
      "[",
      "]",
      "![",
      "](",
      ")",
      "(",
      '"',
      "[word]",
      "[word]: ",
      "[^word]",
      "[x] ",
      "&amp;",
      "\\",
    ],
    ...["<", ">", "<b>", "</b>", "<div>", "<a b ", "<!-- ", " -->", "www.a.com", "\u4e2d\u3002"],
  ];
  const documents = fc.array(fc.constantFrom(...pieces), { maxLength: 24, size: "max" });
  fc.assert(
    fc.property(documents, (parts) => void expectSameRendering(parts.join(""), DIALECTS.slice(1))),
    { numRuns: 20_000 },
  );
});

it.each([
  [
    "| a b | c |\n| --- | :-: |\n| `d e` | f g |\n",
    "| a^ b^ | c^ |\n| --- | :-: |\n| `d e` | f^ g^ |\n",
  ],
  ["a b | c\n:- | -:\nd \\| e | **f g**\n", "a^ b^ | c^\n:- | -:\nd^ \\| e^ | **f^ g**\n"],
  ["| a | b |\n| - | - |\n| c |\n> d e\n", "| a^ | b^ |\n| - | - |\n| c^ |\n> d^ e^\n"],
])("marks the cells of GitHub's tables (%#)", (text, expected) => {
  expect(placesOf(text, markdown)).toBe(expected);
  expectSameRendering(text);
});

it.each([
  ["headings", "# The plan\n\nOld style\n---\nGo^"],
  ["YAML front matter", "---\ntitle: The plan\n\nnote: two words\n---\nGo^"],
  ["TOML front matter", '\ufeff+++\r\ntitle = "The big plan"\r\n+++\r\nGo^'],
  ["a heading after a byte order mark", "\ufeff# The plan\nGo^"],
  ["a heading after a lone carriage return", "Go^\r# The plan\r"],
  ["code", "Run^ `a b c`\n\n    d e\n\n```\nf g\n```"],
  ["links", 'See^ [a b](c "d e f") ![g h](i) [j k][l m] [[Wiki page]]\n\n[l m]: n "o p q"'],
  ["a link around brackets", 'Go^\n\n[a [b] c d](e "f g h")'],
  ["a link around brackets and HTML", "Go^\n\n[a b[c] <b>]()"],
  ["code directly under a table", "a^ | b^\n-|-\n    c d"],
  ["code that starts in what looks like a definition", "Go^\n\n[a]: `(\nb c`"],
  ["code after an escaped backtick", "Go^\n\n\\``a b c`"],
  ["code under an empty list item", "Go^\n\n*  \n\n    a b"],
  ["HTML", "Press^ <kbd>a b <b>c</b> d e</kbd> or^ <br> not^\n\n<div>\nf g\n</div>"],
  ["mathematics", "Let^ $a b c$ cost^ $5 or^ $6\n\n$$\na b\n$$"],
  ["template tags", "Dear^ {{ first name }} {% if a b %}"],
  ["preformatted HTML with blank lines", "<div><pre>\na b\n\nc d\n\ne f</pre></div>\n\nGo^"],
  ["a comment with blank lines", "<div>\n<!--\n\na b\n\n-->\n</div>\n\nGo^"],
  ["mathematics with blank lines", "Let^ $$a$$ be^\n\n$$\na b\n\nc d\n\n$$\n\nGo^"],
  ["LaTeX's equations", "\\begin{align}\n\na b\n\n\\end{align}\n\nGo^"],
  [
    "Hugo's front matter",
    '{\n"title": "The } big plan",\n"a": {\n\n"b": "c d"\n},\n"e": "f g"\n}\n\nGo^',
  ],
  ["Eleventy's front matter", '---json\n{ "a": {}, "b": "c d" }\n\n---\n\nGo^'],
  ["highlighted code", "{% highlight ruby %}\ndef go on\n\n  end it\n{%- endhighlight %}\n\nGo^"],
  ["a shortcode", "{{< highlight go >}}\n\na b\n\n{{< /highlight >}}\n\nGo^"],
  ["only what is opened outside code", "Use^ `<pre>` or^ $$ here^\n\nand^ `</pre>` or^ $$"],
  ["an alert and a task", "> [!NOTE]\n> Go^\n\n- [x] Done^"],
])("puts no tag in %s", (_, expected) => {
  expect(placesOf(expected.replaceAll("^", ""), markdown)).toBe(expected);
});

it("refuses a document that has no prose", () => {
  expect(thrown(() => mark("# The plan\n\n```\nrun it\n```\n", markdown)).code).toBe("no-place");
});

it.each([
  ["[a](".repeat(1000), { line: 1, column: 2001 }],
  [`Go\n\n${"> ".repeat(50_000)}a`, { line: 3, column: 1 }],
])("refuses what the parser would take quadratic time for (%#)", (text, place) => {
  expect(thrown(() => mark(text, markdown))).toMatchObject({ code: "too-complex", ...place });
});

it("counts markup for each paragraph, item and cell on its own", () => {
  const text = `${"- an *item* here\n".repeat(2000)}\na|b\n-|-\n${"*a* b | c\n".repeat(2000)}`;
  expect(namesIn(mark(text, markdown))).toEqual(["ada"]);
});
