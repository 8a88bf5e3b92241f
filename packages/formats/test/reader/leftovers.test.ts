// What is reported for characters that are no payload.
import { testRules } from "./rules.ts";
import { HEART, HYPHENATED, spell } from "./support.ts";

testRules([
  ["two characters in a row are strays", spell("a03b"), "a[stray]b", "no-payload at 1"],
  [
    "three characters in a row are data",
    spell("a034b"),
    "a[invisible]b",
    "no-payload at 1 may be encrypted",
  ],
  [
    "a needed character does not count towards a row",
    `${HEART}${spell("03")}b`,
    "~<fe0f>[stray]b",
    "no-payload at 2",
  ],
  [
    "two characters outside the BMP are no row",
    "a\u{1d173}\u{1d174}b",
    "a[stray]b",
    "no-payload at 1",
  ],
  ["strays are reported only on request", [spell("a0b"), { wantsStrays: false }], "a<200b>b"],
  [
    "three varied strays are no data",
    spell("a0b3c0d"),
    "a[stray]b[stray]c[stray]d",
    "no-payload at 1",
  ],
  [
    "varied strays close together are data",
    spell("a0b3c0d3e"),
    "a[invisible]b_c_d_e",
    "no-payload at 1 may be encrypted",
  ],
  [
    "varied strays need more characters if they are further apart",
    spell(["0", "3", "0", "3", "0"].join("x".repeat(17))),
    "[stray](x)*17[stray](x)*17[stray](x)*17[stray](x)*17[stray]",
    "no-payload at 0",
  ],
  [
    "five varied strays at 16 units are data",
    spell(["0", "3", "0", "3", "0"].join("x".repeat(16))),
    "[invisible](x)*16_(x)*16_(x)*16_(x)*16_",
    "no-payload at 0 may be encrypted",
  ],
  [
    "one change in 16 strays is variety",
    spell(`${"0xy ".repeat(15)}3`),
    "[invisible](xy _)*15",
    "no-payload at 0 may be encrypted",
  ],
  [
    "one change in 17 strays is no variety",
    spell(`${"0xy ".repeat(16)}3`),
    "([stray]xy )*16[stray]",
    "no-payload at 0",
  ],
  [
    "variety is found after many alike strays",
    spell(`${"0xy ".repeat(300)}3x0x3x0x3`),
    "[invisible](xy _)*300x_x_x_x_",
    "no-payload at 0 may be encrypted",
  ],
  [
    "rows are reported one by one",
    spell("a034b430c"),
    "a[invisible]b[invisible]c",
    "no-payload at 1 may be encrypted",
  ],
  [
    "nine strays between letters are interleaved",
    spell("a0".repeat(9)),
    "a[invisible](a_)*8",
    "no-payload at 1 may be encrypted",
  ],
  [
    "eight strays between letters are not interleaved",
    spell("a0".repeat(8)),
    "(a[stray])*8",
    "no-payload at 1",
  ],
  [
    "a space does not interrupt interleaving",
    spell(`${"a0".repeat(5)} ${"a0".repeat(4)}`),
    "a[invisible]a_a_a_a_ a_a_a_a_",
    "no-payload at 1 may be encrypted",
  ],
  [
    "strays between pairs of letters are not interleaved",
    spell("ab0".repeat(9)),
    "(ab[stray])*9",
    "no-payload at 2",
  ],
  [
    "strays around words are interleaved",
    spell("0word0 ".repeat(5)),
    "[invisible]word_ _word_ _word_ _word_ _word_ ",
    "no-payload at 0 may be encrypted",
  ],
  [
    "strays around phrases are not interleaved",
    spell("0a word0 ".repeat(5)),
    "[stray]a word[stray] [stray]a word[stray] [stray]a word[stray] [stray]a word[stray] [stray]a word[stray] ",
    "no-payload at 0",
  ],
  [
    "strays around a word of 33 letters are not interleaved",
    spell(`0${"w".repeat(33)}0 `.repeat(5)),
    "[stray](w)*33[stray] [stray](w)*33[stray] [stray](w)*33[stray] [stray](w)*33[stray] [stray](w)*33[stray] ",
    "no-payload at 0",
  ],
  [
    "strays between emoji are interleaved",
    spell("\u{1f600}0".repeat(9)),
    "~[invisible](~_)*8",
    "no-payload at 2 may be encrypted",
  ],
  [
    "a misleading line is not part of scattered data",
    spell("a0b3c0d3e\nif (a\u202e) { b }"),
    "a[invisible]b_c_d_e\nif (a[bidi]) { b }",
    "no-payload at 1 may be encrypted",
  ],
  [
    "only the interleaved strays are data",
    spell(`0 far away ${"a0".repeat(9)}`),
    "[stray] far away a[invisible](a_)*8",
    "no-payload at 0 may be encrypted",
  ],
  [
    "strays around a word of 32 letters are interleaved",
    spell(`0${"w".repeat(32)}0 `.repeat(5)),
    "[invisible](w)*32_ _(w)*32_ _(w)*32_ _(w)*32_ _(w)*32_ ",
    "no-payload at 0 may be encrypted",
  ],
  [
    "a misleading line is one finding",
    "if (a\u202e) { b \u2066c\u2069 }",
    "if (a[bidi]) { b _c_ }",
    "no-payload at 5",
  ],
  [
    "each misleading line is its own finding",
    `if (a\u202e) { b }\n${"x".repeat(40)}\nif (c\u202e) { d }`,
    "if (a[bidi]) { b }\n(x)*40\nif (c[bidi]) { d }",
    "no-payload at 5",
  ],
  [
    "a row of two different characters is varied",
    spell("0x0x10011x01111"),
    "[invisible]x_x_x_",
    "no-payload at 0 may be encrypted",
  ],
  [
    "scattered data takes in nearby soft hyphens, but not distant ones",
    [
      HYPHENATED,
      "x".repeat(20),
      HYPHENATED,
      spell("a0b3c0d3e"),
      HYPHENATED,
      "x".repeat(20),
      HYPHENATED,
    ].join(" "),
    "co<ad>op (x)*20 co[invisible]op a_b_c_d_e co_op (x)*20 co<ad>op",
    "no-payload at 29 may be encrypted",
  ],
  [
    "the margin grows with the gaps in the data",
    [HYPHENATED, "x".repeat(20), spell("0word3word0word3word0"), "x".repeat(20), HYPHENATED].join(
      " ",
    ),
    "co[invisible]op (x)*20 _word_word_word_word_ (x)*20 co_op",
    "no-payload at 2 may be encrypted",
  ],
  [
    "the margin is at most 128 units",
    [
      HYPHENATED,
      "x".repeat(130),
      spell("0303030".split("").join("x".repeat(24))),
      "x".repeat(100),
      HYPHENATED,
    ].join(" "),
    "co<ad>op (x)*130 [invisible](x)*24_(x)*24_(x)*24_(x)*24_(x)*24_(x)*24_ (x)*100 co_op",
    "no-payload at 137 may be encrypted",
  ],
  [
    "each piece of data takes in only its own soft hyphens",
    Array(2)
      .fill(`${HYPHENATED} ${spell("a0b3c0d3e")} ${HYPHENATED}`)
      .join("x".repeat(300)),
    "co[invisible]op a_b_c_d_e co_op(x)*300co[invisible]op a_b_c_d_e co_op",
    "no-payload at 2 may be encrypted",
  ],
]);
