// Which format or scheme wins a group.
import { testRules } from "./rules.ts";
import { bytes, gibberish, HEART, hide, inScheme, LRM, MALAYALAM, scatter } from "./support.ts";

testRules([
  [
    "a look-alike wins if it gives text",
    `a${hide("hiddencoder", "meet at six")}b`,
    "a[hiddencoder: meet at six]b",
    "hiddencoder: meet at six",
  ],
  [
    "an established format wins a close contest",
    `a${hide("selectors", "ok")}b`,
    "a[stray]b",
    "selectors: ok",
  ],
  [
    "the default scheme is preferred to guessed options",
    `a${inScheme("", "meet at six")}b`,
    "a[digits=200B,200C width=8: meet at six]b",
    "digits=200B,200C width=8: meet at six",
  ],
  [
    "a named format is preferred to a scheme",
    `a${hide("sneaky-bits", "meet")}b`,
    "a[sneaky-bits: meet]b",
    "sneaky-bits: meet",
  ],
  [
    "guessed options are accepted for text",
    `a${hide("330k", "meet at six", { chars: "200B,200D,2062" })}`,
    "a[330k: meet at six]",
    "330k: meet at six",
  ],
  [
    "guessed options are refused for bytes",
    `a${hide("330k", bytes("9f01c3e85ab7d244"), { chars: "200B,200D,2062", mode: "binary" })}`,
    "a[invisible]",
    "no-payload at 1",
  ],
  [
    "a scheme is solved",
    `a${inScheme("digits=2060,2063 separator=200D", "meet at six")}b`,
    "a[digits=2060,2063 width=1 unit=code-point separator=200D: meet at six]b",
    "digits=2060,2063 width=1 unit=code-point separator=200D: meet at six",
  ],
  [
    "a scheme must give text",
    `a${inScheme("digits=2060,2063", bytes("9f01c3e85ab7d24410fe"))}b`,
    "a[invisible]b",
    "no-payload at 1",
  ],
  [
    "a scheme is solved after a needed character",
    `${MALAYALAM}${inScheme("digits=2060,2063", "meet at six")}`,
    "~~<200d>[digits=2060,2063 width=8: meet at six]",
    "digits=2060,2063 width=8: meet at six",
  ],
  [
    "a scheme is not solved for named formats only",
    [`a${inScheme("digits=2060,2063", "meet at six")}b`, { namedOnly: true }],
    "a[invisible]b",
  ],
  [
    "a scattered scheme is not solved for named formats only",
    [scatter(inScheme("digits=2060,2063", "meet at six"), 11), { namedOnly: true }],
    "([invisible]x)*7[invisible]",
  ],
  [
    "a truncated payload is not a scheme with a suffix",
    `a${hide("sneaky-bits", "meet at six by the gate").slice(0, -5)}b`,
    "a[invisible]b",
    "no-payload at 1",
  ],
  [
    "a payload in another script is not taken as plain",
    `a${hide("zwsp-steg", "\u043f\u0440\u0438\u0432\u0435\u0442 \u043c\u0438\u0440", { mode: 0 })}b`,
    "a[zwsp-steg: (~)*6 ~~~]b",
    "zwsp-steg: ~~~~~~ ~~~",
  ],
  [
    "a message that repeats must pay for its scheme with one copy",
    inScheme("digits=2060,2063", "cat cat "),
    "[invisible]",
    "no-payload at 0",
  ],
  [
    "a long message that repeats can pay for its scheme",
    inScheme("digits=2060,2063", "meet at the gate ".repeat(3)),
    "[digits=2060,2063 width=8: meet at the gate meet at... (51)]",
    "digits=2060,2063 width=8: meet at the gate meet at... (51)",
  ],
  [
    "a repeating pattern is read in the default scheme if it is long",
    inScheme("", "ab".repeat(40)),
    "[digits=200B,200C width=8: (ab)*12... (80)]",
    "digits=200B,200C width=8: abababababababababababab... (80)",
  ],
  [
    "a scheme is solved if an emoji comes first",
    `${HEART}${inScheme("digits=FE00-FE0F", "meet at six by the gate")}`,
    "~<fe0f>[digits=FE00-FE0F width=2: meet at six by the gate]",
    "digits=FE00-FE0F width=2: meet at six by the gate",
  ],
  [
    "a scheme of six digits is solved",
    inScheme("digits=2060-2064,FEFF", "meet at six by the gate"),
    "[digits=2060-2064,FEFF width=4: meet at six by the gate]",
    "digits=2060-2064,FEFF width=4: meet at six by the gate",
  ],
  [
    "a readable payload in a named format needs no scheme",
    `${hide("hiddencoder", "meet at six")}${LRM}`,
    "[hiddencoder: meet at six][stray]",
    "hiddencoder: meet at six",
  ],
  [
    "a scheme's digit is masked if the text needs it",
    `${MALAYALAM}${inScheme("digits=200D,2060", "meet at six")}`,
    "~~<200d>[digits=200D,2060 width=8: meet at six]",
    "digits=200D,2060 width=8: meet at six",
  ],
  [
    "a scheme's first digit may look needed",
    `\u0d28\u0d4d${inScheme("digits=200D,2060", "meet at six")}`,
    "~~[digits=200D,2060 width=8: meet at six]",
    "digits=200D,2060 width=8: meet at six",
  ],
  [
    "a scheme is solved for text that is not language",
    `a${inScheme("digits=2060,2063", gibberish(300))}b`,
    "a[digits=2060,2063 width=8: lP5h<P<B4W2^KLl3REb<gJBC... (300)]b",
    "digits=2060,2063 width=8: lP5h<P<B4W2^KLl3REb<gJBC... (300)",
  ],
]);
