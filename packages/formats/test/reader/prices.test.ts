// Which reading wins, for each feature that has a price.
import { expect, it } from "vitest";
import {
  bytes,
  edit,
  gibberish,
  HEART,
  hide,
  inScheme,
  MALAYALAM,
  scatter,
  spell,
  winner,
  WJ,
  zw,
  ZWSP,
} from "./support.ts";

it.each([
  ["text in two digits", zw("meet"), "zw"],
  ["text in tags", hide("tags", "meet at six"), "tags"],
  ["few distinct selectors", hide("selectors", "abbabaab"), "selectors, uncertain"],
  ["a stray at the edge", `a${WJ}${zw("meet at six")}`, "zw"],
  ["a header", hide("vercel-stega", '"meet"'), "vercel-stega"],
  ["damage, and the digits that it leaves unread", zw("meet at six").slice(0, -3), "zw damaged"],
  [
    "unread digits outside the BMP",
    edit(hide("unisteg", "meet at six by the gate"), 21, 1, hide("hiddencoder", "=")),
    "unisteg damaged",
  ],
  ["damage with a stray at the edge", `a${WJ}${zw("meet at six").slice(0, -3)}`, "zw damaged"],
  [
    "damaged bytes, which lose the head start",
    zw(bytes("9f01c3e85ab7d24410fe")).slice(0, -3),
    "zw damaged",
  ],
  ["scattering, in a format that writes one run", scatter(hide("tags", "meet at six"), 1), "tags"],
  ["a skipped character", edit(scatter(zw("meet at six"), 1), 30, 0, `${WJ}y`), "zw"],
  ["a repeated text", zw("ab".repeat(30)), "zw"],
  ["a repeated pattern in pieces", scatter(zw("ab".repeat(30)), 12), "zw"],
  ["uneven frequencies", hide("zwsp-steg", "meet at six"), "zwsp-steg"],
  ["a solved scheme", inScheme("digits=2060,2063 separator=200D", "meet at six"), "custom"],
  [
    "a solved scheme in a block of characters",
    inScheme("digits=FE00-FE0F", "meet at six by the gate"),
    "custom",
  ],
  [
    "a solved scheme in a small block",
    inScheme("digits=2060-2064,206A-206C width=3", "meet at six by the gate"),
    "custom",
  ],
  ["a needed character as cover", `${MALAYALAM}${zw("meet at six")}`, "zw"],
  ["an emoji's selector", `${HEART}${hide("selectors", "meet")}`, "selectors"],
  ["padding of 12 units", spell("a122112101221 122112101221b"), "zwsp-steg damaged, uncertain"],
  [
    "a repeated run of 13 units, which is no padding",
    spell("a1221121012212 1221121012212b"),
    "zwsp-steg damaged, uncertain",
  ],
  ["a repeated text that is not printable", zw("a\n".repeat(30)), "zw, uncertain"],
  ["a repeated space", zw(" ".repeat(30)), "zw"],
  ["a repeated DEL", zw("\x7f".repeat(30)), "zw, uncertain"],
  [
    "a short pattern in a format with a header",
    spell("13311331"),
    "vercel-stega damaged, uncertain",
  ],
  [
    "the default scheme, which replaces its twin with guessed options",
    `a${inScheme("", "go")}`,
    "zw, uncertain",
  ],
  ["bytes, which do not end the search", zw(bytes("01c3e85ab7d24410fe00000300")), "zw"],
  [
    "one digit per byte, which does not end the search",
    hide("selectors", "meet at six"),
    "selectors",
  ],
  [
    "another script, which does not end the search",
    zw("\u043f\u0440\u0438\u0432\u0435\u0442 \u043c\u0438\u0440"),
    "zw",
  ],
  ["ten plain bytes, which end the search", zw("meet at it"), "zw"],
  ["six distinct selectors", hide("selectors", "abcdefabcdfe"), "selectors"],
  [
    "pieces that are next to each other, which are no strays",
    `${scatter(zw("meet"), 24)}x${scatter(zw("s"), 2, " ")}`,
    "zw",
  ],
  ["isolated strays as digits", `${zw("meet at")}x${scatter(zw(" six"), 2)}`, "zw"],
  ["a payload that a checksum proves", hide("zwc", "meet at six ".repeat(6)), "zwc"],
  ["pieces with a stray at an edge", edit(scatter(zw("meet at six"), 30), 30, 0, WJ), "zw"],
  [
    "a damaged scattered payload",
    scatter(zw("meet at six by the gate"), 16).slice(0, -3),
    "zw damaged",
  ],
  ["a lone stray", `${ZWSP}b`, "subliminal damaged, uncertain"],
  [
    "a short run that repeats across a space, which is padding",
    spell("a0110100 0110100b"),
    "zwsp-steg, uncertain",
  ],
  [
    "a long run with a close second reading",
    `a${hide("selectors", gibberish(1100).replace(/[0-?]/g, "A"))}`,
    "selectors",
  ],
  [
    "a long run with no close second reading",
    hide("selectors", "meet at six ".repeat(100)),
    "selectors",
  ],
  ["a long run with damaged rivals", zw(gibberish(300)), "zw"],
  [
    "a long run of noise",
    hide(
      "selectors",
      gibberish(1100).replace(/./g, (char) => String.fromCharCode(char.charCodeAt(0) * 4)),
    ),
    "selectors",
  ],
])("prices %s", (_, text, expected) => {
  expect(winner(text)).toBe(expected);
});
