// What each feature of a reading costs.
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
  scored,
  spell,
  WJ,
  zw,
  ZWSP,
} from "./support.ts";

// Each row lists the best candidates, as "format evidence/rank" in bits.
it.each([
  [
    "text in two digits",
    zw("meet"),
    "zw 34/50, subliminal 2/0 damaged at 0, zwsp-steg 1/0 damaged at 21",
  ],
  ["text in tags", hide("tags", "meet at six"), "tags 100/116"],
  [
    "few distinct selectors",
    hide("selectors", "abbabaab"),
    "selectors -14/4, unisteg -23/4, hiddencoder -19/-12",
  ],
  [
    "a stray at the edge",
    `a${WJ}${zw("meet at six")}`,
    "zw 51/101, subliminal -5/-5 damaged at 90, zwsp-steg -37/-37 damaged at 23",
  ],
  [
    "a header",
    hide("vercel-stega", '"meet"'),
    "vercel-stega 38/54, zero-width-lib -25/-25 damaged at 0",
  ],
  [
    "damage, and the digits that it leaves unread",
    zw("meet at six").slice(0, -3),
    "zw 74/90 damaged at 85, subliminal 33/33 damaged at 0, zwsp-steg 1/0 damaged at 21",
  ],
  [
    "unread digits outside the BMP",
    edit(hide("unisteg", "meet at six by the gate"), 21, 1, hide("hiddencoder", "=")),
    "unisteg 174/190 damaged at 44, hiddencoder 102/102, selectors 58/74",
  ],
  [
    "damage with a stray at the edge",
    `a${WJ}${zw("meet at six").slice(0, -3)}`,
    "zw 38/86 damaged at 87, subliminal -5/-5 damaged at 87, zwsp-steg -35/-35 damaged at 23",
  ],
  [
    "damaged bytes, which lose the head start",
    zw(bytes("9f01c3e85ab7d24410fe")).slice(0, -3),
    "zw 30/30 damaged at 77, subliminal 28/28 damaged at 0, zwsp-steg 3/0 damaged at 21",
  ],
  [
    "scattering, in a format that writes one run",
    scatter(hide("tags", "meet at six"), 1),
    "tags 92/92",
  ],
  ["a skipped character", edit(scatter(zw("meet at six"), 1), 30, 0, `${WJ}y`), "zw 81/81"],
  ["a repeated text", zw("ab".repeat(30)), "zw 31/47"],
  ["a repeated pattern in pieces", scatter(zw("ab".repeat(30)), 12), "zw 21/21"],
  ["uneven frequencies", hide("zwsp-steg", "meet at six"), "zwsp-steg 97/133"],
  [
    "a solved scheme",
    inScheme("digits=2060,2063 separator=200D", "meet at six"),
    "custom 70/79, vercel-stega -460/-460 damaged at 0",
  ],
  [
    "a solved scheme in a block of characters",
    inScheme("digits=FE00-FE0F", "meet at six by the gate"),
    "custom 80/356, selectors 83/99",
  ],
  [
    "a solved scheme in a small block",
    inScheme("digits=2060-2064,206A-206C width=3", "meet at six by the gate"),
    "custom 97/106",
  ],
  ["a needed character as cover", `${MALAYALAM}${zw("meet at six")}`, "zw 89/105"],
  [
    "an emoji's selector",
    `${HEART}${hide("selectors", "meet")}`,
    "selectors 16/32, selectors 16/16, hiddencoder 3/3",
  ],
  [
    "padding of 12 units",
    spell("a122112101221 122112101221b"),
    "zwsp-steg -11/-11 damaged at 11, zero-width-lib -28/-12, stega-toolkit -24/-24 damaged at 2",
  ],
  [
    "a repeated run of 13 units, which is no padding",
    spell("a1221121012212 1221121012212b"),
    "zwsp-steg 4/0 damaged at 11, stega-toolkit -9/-9 damaged at 2, subliminal -11/-11 damaged at 8",
  ],
  [
    "a repeated text that is not printable",
    zw("a\n".repeat(30)),
    "zw -13/4, subliminal -452/-452 damaged at 0, zwsp-steg -715/-715 damaged at 21",
  ],
  ["a repeated space", zw(" ".repeat(30)), "zw 17/33"],
  [
    "a repeated DEL",
    zw("\x7f".repeat(30)),
    "zw -218/4, subliminal -230/-230 damaged at 0, zwsp-steg -279/-279 damaged at 240",
  ],
  [
    "a short pattern in a format with a header",
    spell("13311331"),
    "vercel-stega -66/-66 damaged at 0",
  ],
  [
    "the default scheme, which replaces its twin with guessed options",
    `a${inScheme("", "go")}`,
    "zw 4/20, custom 15/15, subliminal -1/-1 damaged at 17",
  ],
  [
    "bytes, which do not end the search",
    zw(bytes("01c3e85ab7d24410fe00000300")),
    "zw 56/72, subliminal 44/44 damaged at 0, zwsp-steg 2/0 damaged at 10",
  ],
  [
    "one digit per byte, which does not end the search",
    hide("selectors", "meet at six"),
    "selectors 56/72, hiddencoder 13/13",
  ],
  [
    "another script, which does not end the search",
    zw("\u043f\u0440\u0438\u0432\u0435\u0442 \u043c\u0438\u0440"),
    "zw 182/198, subliminal 72/72 damaged at 0, subliminal 12/12 damaged at 26",
  ],
  ["ten plain bytes, which end the search", zw("meet at it"), "zw 86/102"],
  [
    "six distinct selectors",
    hide("selectors", "abcdefabcdfe"),
    "selectors 26/42, hiddencoder 22/22, unisteg 3/0 damaged at 6",
  ],
  [
    "pieces that are next to each other, which are no strays",
    `${scatter(zw("meet"), 24)}x${scatter(zw("s"), 2, " ")}`,
    "zw 43/43, subliminal 6/0 damaged at 0, zwsp-steg -7/-7 damaged at 21",
  ],
  [
    "isolated strays as digits",
    `${zw("meet at")}x${scatter(zw(" six"), 2)}`,
    "zw 31/31, subliminal 2/0 damaged at 57, zwsp-steg -6/-6 damaged at 72",
  ],
  ["a payload that a checksum proves", hide("zwc", "meet at six ".repeat(6)), "zwc 40/40"],
  ["pieces with a stray at an edge", edit(scatter(zw("meet at six"), 30), 30, 0, WJ), "zw 81/81"],
  [
    "a damaged scattered payload",
    scatter(zw("meet at six by the gate"), 16).slice(0, -3),
    "zw 181/181 damaged at 192, zw 60/170 damaged at 187, subliminal 89/89 damaged at 0",
  ],
  ["a lone stray", `${ZWSP}b`, "subliminal -22/-22 damaged at 0"],
  [
    "a short run that repeats across a space, which is padding",
    spell("a0110100 0110100b"),
    "zwsp-steg -11/-11, zw -14/-14 damaged at 8, evapyrate -18/-18 damaged at 1",
  ],
  [
    "a long run with a close second reading",
    `a${hide("selectors", gibberish(1100).replace(/[0-?]/g, "A"))}`,
    "selectors 3648/3664, hiddencoder 3648/3648",
  ],
  [
    "a long run with no close second reading",
    hide("selectors", "meet at six ".repeat(100)),
    "selectors 10172/10188",
  ],
  ["a long run with damaged rivals", zw(gibberish(300)), "zw 1597/1613"],
  [
    "a long run of noise",
    hide(
      "selectors",
      gibberish(1100).replace(/./g, (char) => String.fromCharCode(char.charCodeAt(0) * 4)),
    ),
    "selectors 6802/6818",
  ],
])("prices %s", (_, text, scores) => {
  expect(scored(text)).toBe(scores);
});
