// How a damaged payload is recognised, and what is said about it.
import { testRules } from "./rules.ts";
import { bytes, edit, hide, inScheme, PLUS, scatter, spell, WJ, zw, ZWSP } from "./support.ts";

testRules([
  [
    "a lost digit leaves text on both sides",
    edit(zw("meet at six by the old gate"), 100, 1),
    "[invisible]",
    'truncated at 96 (read as zw) readable parts are "meet at six " and "y the old gate"',
  ],
  [
    "an extra digit leaves text on both sides",
    edit(zw("meet at six by the old gate"), 100, 0, ZWSP),
    "[invisible]",
    'truncated at 96 (read as zw) readable parts are "meet at six " and "y the old gate"',
  ],
  [
    "a digit that is lost near the end is no suffix",
    edit(inScheme("digits=200B,FEFF", "the gate stays open until dusk"), 234, 1),
    "[invisible]",
    'truncated at 232 (read as the scheme "digits=200B,FEFF width=8") readable part is "the gate stays open until dus"',
  ],
  [
    "an extra digit near the start is no prefix",
    edit(hide("sneaky-bits", "meet at six by the gate"), 20, 0, PLUS),
    "[invisible]",
    'truncated at 16 (read as sneaky-bits) readable parts are "me" and "t at six by the gate"',
  ],
  [
    "one digit before a message is a prefix",
    inScheme("digits=200D,200C prefix=200D", "meet at six by the gate"),
    "[digits=200D,200C width=8 prefix=200D: meet at six by the gate]",
    "digits=200D,200C width=8 prefix=200D: meet at six by the gate",
  ],
  [
    "one digit after a message is a suffix",
    inScheme("digits=2060,2063 suffix=2063", "meet at six by the gate."),
    "[digits=2060,2063 width=8 suffix=2063: meet at six by the gate.]",
    "digits=2060,2063 width=8 suffix=2063: meet at six by the gate.",
  ],
  [
    "digits that start no likely character are a suffix",
    inScheme("digits=200B,200C suffix=200C,200C,200C,200C", "meet at six"),
    "[digits=200B,200C width=8 suffix=200C,200C,200C,200C: meet at six]",
    "digits=200B,200C width=8 suffix=200C,200C,200C,200C: meet at six",
  ],
  [
    "nine digits to a letter are no damaged subliminal",
    inScheme("digits=200B,200C width=9", "meet at six"),
    "[digits=200B,200C width=9: meet at six]",
    "digits=200B,200C width=9: meet at six",
  ],
  [
    "a cut in the default scheme is not named after subliminal",
    inScheme("", "meet at six by the gate").slice(0, -3),
    "[invisible]",
    'truncated at 176 (read as the scheme "digits=200B,200C width=8") readable part is "meet at six by the gat"',
  ],
  [
    "two letters beside a break are no damaged message",
    `${hide("stegcloak", "old.", { cover: "a b" })}\n${hide("stegcloak", "12", { cover: "a b" })}`,
    "a [invisible]b\na [invisible]b",
    "stegcloak: old.12",
  ],
  [
    "the first copy of a repeated pattern must pay for its scheme",
    hide("tolgee", "meet").slice(1).repeat(12),
    "[invisible]",
  ],
  [
    "a lost first digit of a letter is no scheme with a smaller width",
    edit(hide("evapyrate", "If lone digit other Is"), 156, 1),
    "[invisible]",
  ],
  [
    "a lost end is no suffix",
    inScheme("digits=2060,2063", "meet at six by the gate").slice(0, -3),
    "[invisible]",
    'truncated at 176 (read as the scheme "digits=2060,2063 width=8") readable part is "meet at six by the gat"',
  ],
  [
    "two lost digits are damage too",
    edit(inScheme("digits=2060,2063", "meet at six by the old gate"), 100, 2),
    "[invisible]",
    'truncated at 96 (read as the scheme "digits=2060,2063 width=8") readable parts are "meet at six " and "y the old gate"',
  ],
  [
    "a break in hexadecimal digits is found",
    edit(inScheme("digits=FE00-FE0F", "meet at six by the old gate"), 21, 1),
    "[invisible]",
    'truncated at 20 (read as the scheme "digits=FE00-FE0F width=2") readable parts are "meet at si" and " by the old gate"',
  ],
  [
    "a break in another script is found",
    edit(
      zw("\u0432\u0441\u0442\u0440\u0435\u0447\u0430 \u0432 \u0448\u0435\u0441\u0442\u044c"),
      100,
      1,
    ),
    "[invisible]",
    'truncated at 96 (read as zw) readable parts are "~~~~~~" and " ~ ~~~~~"',
  ],
  [
    "a break between a prefix and a suffix is found",
    edit(inScheme("digits=2060,2063 prefix=FEFF suffix=FEFF", "meet at six by the gate"), 60, 1),
    "[invisible]",
    'truncated at 57 (read as the scheme "digits=2060,2063 width=8... (48)") readable parts are "meet at" and "six by the gate"',
  ],
  [
    "a length field is not part of the readable text",
    edit(inScheme("digits=2060,2063 length=2", "meet at six by the gate"), 100, 1),
    "[invisible]",
    'truncated at 96 (read as the scheme "digits=2060,2063 width=8") readable parts are "meet at si" and " by the gate"',
  ],
  [
    "a break in scattered digits is found",
    scatter(edit(zw("meet at six by the old gate"), 100, 1), 5),
    "[invisible](x_)*42",
    'truncated at 115 (read as zw) readable parts are "meet at six " and "y the old gate"',
  ],
  [
    "a break early in a long run is found",
    edit(inScheme("digits=2060,2063", "meet at six ".repeat(30)), 100, 1),
    "[invisible]",
    'truncated at 96 (read as the scheme "digits=2060,2063 width=8") readable parts are "meet at six " and "eet at six meet at six m... (347)"',
  ],
  [
    "a break late in a long run is no suffix",
    edit(inScheme("digits=2060,2063", "meet at six ".repeat(30)), 2700, 0, WJ),
    "[invisible]",
    'truncated at 2696 (read as the scheme "digits=2060,2063 width=8") readable parts are "meet at six meet at six ... (337)" and "et at six meet at six "',
  ],
  [
    "a format that fails at a bad digit shows the text before it",
    edit(hide("tolgee", "meet at six by the old gate"), 120, 1),
    "[invisible]",
    'truncated at 242 (read as tolgee) readable part is "meet at six"',
  ],
  [
    "strays do not complete a damaged run",
    `${spell("10")}Title\n${inScheme("digits=200C,200B unit=utf-16", "the lights are out tonight").slice(0, -2)}`,
    "[invisible]Title\n_",
    'truncated at 408 (read as zw) readable part is "the lights are out tonigh"',
  ],
  [
    "damaged bytes are not readable",
    edit(zw(bytes("9f01c3e85ab7d24410fe")), 30, 1),
    "[invisible]",
    "no-payload at 0 may be encrypted",
  ],
  [
    "a character that is mixed in is ignored",
    scatter(zw("meet at six by the gate"), 5, WJ + WJ).replaceAll(ZWSP + WJ, ZWSP),
    "[invisible]",
    "zw: meet at six by the gate",
  ],
  [
    "a short message in a scheme is only a guess",
    inScheme("digits=2060,FEFF separator=200D width=8", "mint"),
    "[invisible]",
    'no-payload at 0 best guess, which may be wrong, is "mint" in the scheme "digits=2060,FEFF width=8 separator=200D"',
  ],
  [
    "random bytes are not a damaged text in mixed scripts",
    hide(
      "selectors",
      bytes("3d3a3f2c6320e50bf7da6b27c961782b44d6522836d6c720783d2a68391a6c2010dd62"),
    ),
    "[selectors: =:?,c \\xe5\\u{b}\\xf7\\xdak... (73)]",
    "selectors: =:?,c \\xe5\\u{b}\\xf7\\xdak... (73)",
  ],
  [
    "a separator is not ignored as noise",
    edit(hide("stega-toolkit", "meet at six by the gate"), 71, 1),
    "[invisible]",
    'invalid-digit at 63 (read as stega-toolkit) readable part is "mee"',
  ],
]);
