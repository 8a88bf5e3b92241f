import fc from "fast-check";
import { parse, serialize } from "parse5";
import { expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { thrown } from "../../../test/support/index.ts";
import { essay, mark, namesIn, placesOf, TAG } from "./support.ts";

const html = { syntax: "html" };

it.each([
  ["the head", '<!doctype html><title>a b</title><style>a b {}</style><meta content="a b"><p>Go^'],
  ["an attribute, a script or a comment", '<p title="a b">Go^ <script>a b</script><!-- a b -->'],
  ["code", "Go^ <pre>a <b>b</b>\n\nc</pre> on^ <code>a b</code> <kbd>a b</kbd>"],
  ["code that a paragraph does not close", "<p>Go^ <code>a b<p>c d</code> on^"],
  ["a form", "<textarea>a b</textarea><select><option>a b<option>c d</select> Go^"],
  ["a drawing", "<svg><text>a b</text><style/></svg> Go^"],
  ["what is not shown", "Go^ <template>a b</template><noscript>a b</noscript><p hidden>a b"],
  ["the middle of a word", "<b>Go</b><i>ing</i>,^ wo</x>rd^ <td>cell^<br>line^"],
  ["a reference", "caf&eacute;^ R&amp;D^&nbsp;it&#39;s^ &quot;so&quot;^"],
  ["a template's tags", "Dear^ {{ first name }} {% if a b %}"],
  ["a table's syntax", "<table>moved^ <tr> <td>a^ b^</td> out^</table>"],
])("puts no tag in %s", (_, expected) => {
  expect(placesOf(expected.replaceAll("^", ""), html)).toBe(expected);
});

it("counts the words that are shown, across elements", () => {
  const page = essay.replace(/\b\w\w/g, '<span class="a b c">$&</span>').replaceAll("\n\n", "<p>");
  const words = mark(page, html).replaceAll("<p>", " ").replace(/<.*?>/g, "").match(/\S+/g);
  for (let first = 0; first + 12 <= words.length; first++)
    expect(namesIn(words.slice(first, first + 12).join(" "))).toEqual(["ada"]);
});

slowIt("keeps the source and the tree of any mixture of markup and words", () => {
  const names = "p b a pre code table td select option svg title script textarea template".split(
    " ",
  );
  const pieces = [
    ...["one two", "word", " ", " ", "\r\n", "\0", "&amp", "&#32;", "&eacute;", "&", "<", ">", '"'],
    ...["<!--", "-->", "<![CDATA[", "]]>", "<a b=", "\u{1f600}", "\u4e2d\u3002"],
    ...names.flatMap((name) => [`<${name}>`, `</${name}>`]),
  ];
  function expectTagsOnlyInProse(
    { nodeName, value = "", data = "", attrs = [], childNodes = [] },
    isProse,
  ) {
    expect(JSON.stringify([isProse ? "" : value, data, attrs, nodeName])).not.toMatch(TAG);
    const mayHaveTags = isProse && !/^(?:pre|code|option|title|script|textarea)$/.test(nodeName);
    for (const child of childNodes) expectTagsOnlyInProse(child, mayHaveTags);
  }
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 24, size: "max" }), (parts) => {
      const page = `<p>Go ${parts.join("")}`;
      const copy = mark(page, { ...html, every: 1 });
      expect(copy.replace(TAG, "")).toBe(page);
      expect(serialize(parse(copy)).replace(TAG, "")).toBe(serialize(parse(page)));
      expectTagsOnlyInProse(parse(copy), true);
    }),
    { numRuns: 20_000 },
  );
});

it.each([
  "<div>".repeat(600),
  `<p>${Array.from({ length: 99 }, (_, i) => `<b id=${i}>`).join("")}${"<p>a".repeat(99)}`,
])("refuses what the parser would take quadratic time for (%#)", (page) => {
  expect(thrown(() => mark(page, html)).code).toBe("too-complex");
});
