// Groups that are longer than the sample, or that continue after the text.
import { testRules } from "./rules.ts";
import { gibberish, hide, inScheme, scatter, spell, WJ, zw, ZWJ, ZWSP } from "./support.ts";

testRules([
  [
    "a long run is parsed to its end",
    `a${zw("meet at six ".repeat(25))}b`,
    "a[zw: meet at six meet at six ... (300)]b",
    "zw: meet at six meet at six ... (300)",
  ],
  [
    "damage after the sample is found",
    `a${zw("meet at six ".repeat(25)).slice(0, -3)}b`,
    "a[invisible]b",
    'truncated at 2398 (read as zw) readable part is "meet at six meet at six ... (299)"',
  ],
  [
    "strays after a long run are left out",
    `a${zw("meet at six ".repeat(25))}${WJ}b`,
    "a[zw: meet at six meet at six ... (300)][stray]b",
    "zw: meet at six meet at six ... (300)",
  ],
  [
    "three strays after a long run are not left out",
    `a${zw("meet at six ".repeat(25))}${spell("343")}b`,
    "a[invisible]b",
    "zw: meet at six meet at six ... (300)",
  ],
  [
    "long noise has no candidate",
    `a${spell("0123401243".repeat(210))}b`,
    "a[invisible]b",
    "no-payload at 1 may be encrypted",
  ],
  [
    "a long run takes in a piece",
    `a${zw("meet at six ".repeat(25))}b${zw("go")}c`,
    "a[zw: meet at six meet at six ... (302)]b_c",
    "zw: meet at six meet at six ... (302)",
  ],
  [
    "a long run does not take in a damaged piece",
    `a${zw("meet at six ".repeat(25))}b${spell("01101")}c`,
    "a[zw: meet at six meet at six ... (300)]b[invisible]c",
    "zw: meet at six meet at six ... (300)",
  ],
  [
    "a long scheme is solved",
    `a${inScheme("digits=2060,2063 length=2", "meet at six by the old gate, and bring a lamp. ".repeat(6))}b`,
    "a[digits=2060,2063 width=8 length=2: meet at six by the old g... (282)]b",
    "digits=2060,2063 width=8 length=2: meet at six by the old g... (282)",
  ],
  [
    "an open run is an unfinished payload",
    [`a${zw("meet at six by the gate").slice(0, -3)}`, { isOpen: true }],
    "a[zw, unfinished from 0]",
  ],
  [
    "only the last run is open",
    [`a${zw("meet at six")}b`, { isOpen: true }],
    "a[zw: meet at six]b",
  ],
  [
    "an open scattered payload is unfinished",
    [`a${scatter(zw("meet at six by the gate"), 60).slice(0, -3)}`, { isOpen: true }],
    "a[zw, unfinished from 4]x_x_x_",
  ],
  [
    "an open second family is unfinished",
    [`a${hide("tags", "meet at six")}${zw("by the old gate").slice(0, -3)}`, { isOpen: true }],
    "a[tags: meet at six][zw, unfinished from 22]",
  ],
  [
    "a long run does not take in alike strays",
    `a${zw("meet at six ".repeat(25))}${spell("a0".repeat(8))}`,
    "a[zw: meet at six meet at six ... (300)(]a[stray)*8]",
    "zw: meet at six meet at six ... (300)",
  ],
  [
    "a very short run after 2,048 spaces is not read",
    `${" ".repeat(2049)}${hide("evapyrate", "\x05")}`,
    "( )*2049[invisible]",
    "no-payload at 2049 may be encrypted",
  ],
  ["open noise has no candidate", [spell("4242043230104303"), { isOpen: true }], "[invisible]"],
  [
    "an open message is not yet known to be whole",
    [`${zw("meet at six")}x${zw("by the old gate")}${ZWSP}`, { isOpen: true }],
    "[zw: meet at six]x[zw, unfinished from 88]",
  ],
  [
    "an open run in a scheme is solved from its start",
    [inScheme("digits=2060,2063", "meet at six by the gate").slice(0, -3), { isOpen: true }],
    "[custom, unfinished from 0]",
  ],
  [
    "a long run keeps a close second reading",
    `a${hide("selectors", gibberish(1100).replace(/[0-?]/g, "A"))}`,
    "a[selectors: lPAhAPABAWA^KLlAREbAgJBC... (1100), or hiddencoder: \\@1X1@121G1N;<\\1B5R1W:23... (1100)]",
    "selectors: lPAhAPABAWA^KLlAREbAgJBC... (1100), or hiddencoder: \\@1X1@121G1N;<\\1B5R1W:23... (1100)",
  ],
  [
    "a long run does not take in varied strays",
    `a${zw("meet at six ".repeat(25))}${spell("a0b1c1d0e1f1g1h0")}`,
    "a[zw: meet at six meet at six ... (300)]a[invisible]b_c_d_e_f_g_h_",
  ],
  [
    "a stray after long scattered pieces is not taken for damage",
    `${hide("330k", "meet at six ".repeat(30), { cover: "one two" })} a${ZWJ}b`,
    "one[330k: meet at six meet at six ... (360)] two_ a[stray]b",
    "330k: meet at six meet at six ... (360)",
  ],
]);
