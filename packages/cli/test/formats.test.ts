import { Readable } from "node:stream";
import { formats, getFormat } from "@zalgo/formats";
import { encode as zwc, readHeader } from "@zalgo/formats/zwc";
import { describe, expect, it } from "vitest";
import { sampleOf } from "../../../test/support/effort.ts";
import { noise } from "../../../test/support/index.ts";
import { isDetected } from "../../../test/support/texts.mjs";
import { inScratchFolder, utf16, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

const MESSAGE = '"meet at six"';
const others = formats.filter(({ name }) => !name.startsWith("zalgo"));

describe.each(others)("$name", ({ name, carries, visible }) => {
  const named = isDetected({ name }) ? [] : ["--format", name];

  it("goes there and back, and is named when it was guessed", async () => {
    const { out } = await zalgo(`encode --format ${name}`, MESSAGE);
    const ending = name === "custom" ? ' with --scheme "digits=200B,200C width=8"' : ".";
    const err = named.length > 0 ? "" : `zalgo: Found ${name}${ending}\n`;
    for (const saved of [out, utf16(`${out}\r\n`)]) {
      expect(await zalgo(["decode", ...named], saved)).toMatchObject({
        status: 0,
        out: MESSAGE,
        err,
      });
    }
    expect(await zalgo(["decode", "--check", ...named], out)).toMatchObject({
      status: 0,
      out: "",
      err: "",
    });
  });

  it("takes a large input", async () => {
    const data =
      // Bytes that are not text cannot show which of two digits is the zero.
      carries === "bytes" && name !== "custom"
        ? Buffer.from(noise(sampleOf(1.1e6)))
        : Buffer.from(`"${"meet at six ".repeat(sampleOf(3e4))}"`);
    const { bytes } = await zalgo(
      ["decode", ...named],
      (await zalgo(`encode --format ${name}`, data)).bytes,
    );
    expect(bytes.equals(data)).toBe(true);
  });

  it(visible ? "refuses a cover" : "takes a cover, and shows it", async () => {
    // snow's original writes LF alone.
    const cover = name === "snow" ? "Nothing\nto see\n" : "Nothing\r\nto see\r\n";
    writeFiles({ cover: utf16(cover) });
    const { status, out } = await zalgo(`encode --format ${name} --cover-file cover`, MESSAGE);
    expect(status).toBe(visible ? 2 : 0);
    if (visible) return;
    expect((await zalgo(["decode", ...named], out)).out).toBe(MESSAGE);
    const shown = (await zalgo(["decode", "--show-cover", ...named], out)).out;
    expect(name === "snow" ? shown.slice(0, cover.length) : shown).toBe(cover);
  });

  it("says on a terminal whether it is invisible", async () => {
    const { err } = await zalgo(`encode --format ${name}`, MESSAGE, { terminal: true });
    expect(err.includes("invisible, and easy to miss") && err.includes("--copy")).toBe(!visible);
  });
});

it.each(["zero-width-lib", "steganographr", "330k"])(
  "tells a BOM from the first digit of %s",
  async (name) => {
    for (const message of ["meet at six", "\u{1f419} meet at six", "Meet at six"]) {
      const { out } = await zalgo(`encode --format ${name}`, message);
      for (const saved of [out, `\ufeff${out}`])
        for (const line of ["decode", `decode --format ${name}`])
          expect((await zalgo(line, saved)).out, line).toBe(message);
    }
  },
);

it("passes zwc's and dollcode's flags on", async () => {
  const { out } = await zalgo(
    "encode text hi --format zwc --bits 4 --checksum 0 --spread --cover abcdef",
  );
  expect([readHeader(out), out.includes("bc")]).toEqual([
    { version: 1, bits: 4, checksum: 0 },
    false,
  ]);
  expect((await zalgo("encode text Z --format dollcode --symbols a,b,c,|")).out).toBe("bcbc|");
  expect((await zalgo("encode text 90 --format dollcode --symbols 123. --number")).out).toBe(
    "2323",
  );
  expect((await zalgo("decode text 2323 --symbols 123. --number")).out).toBe("90");
});

it.each([
  [2, "encode text a --bits 2", "", /--bits does not apply to zalgo/],
  [2, "encode text a --format zwc --bits 5", "", /2, 3, 4/],
  [2, "encode text a --format dollcode --symbols aabc", "", /ambiguous/],
  [2, "encode --format zw --cover-file -", "", /only once/],
  [2, "decode --mode 1", "", /--format zwsp-steg or 330k/],
  [2, "encode text a --format zwsp-steg --mode text", "", /0, 1/],
  [2, "decode --format zw --number", "", /--number does not apply/],
  [1, "encode text a --format zw --cover b\u200b", "", /the cover, line 1, column 2/],
  [1, "encode text plain --format vercel-stega", "", /JSON/],
  [1, "decode", "plain text", /no known payload/],
  [1, "decode", "", /no known payload/],
  [1, "decode --check", zwc("hi").slice(0, -1), /truncated \(read as zwc\)/],
  [1, "decode", "a\u2060\u2061\u200e\u200bb", /4 invisible characters, in no known format/],
  [
    1,
    "decode",
    `a${zwc("hi")} b${getFormat("tags").encode("there")}`,
    /in both zwc and tags.*\n.*--format/,
  ],
])("exits with %i and says why (%#)", async (status, line, input, message) => {
  expect(await zalgo(line, input)).toMatchObject({
    status,
    out: "",
    err: expect.stringMatching(message),
  });
});

it("reads a cluster in a message, a plain path, any case of a name, and nothing", async () => {
  writeFiles({ message: `look: "${getFormat("zalgo").encode("meet at six")}"\n`, empty: "" });
  for (const [line, out] of [
    ["decode message", "meet at six"],
    ["decode message --format ZALGO", "meet at six"],
    ["decode message --show-cover", 'look: ""\n'],
    ["encode empty --format bare", ""],
    ["decode empty --format zw", ""],
  ]) {
    expect(await zalgo(line), line).toMatchObject({ status: 0, out });
  }
});

it("lists the formats", async () => {
  expect((await zalgo("formats")).out).toMatch(/^zwc +bytes +9 +no +yes +yes$/m);
  expect(JSON.parse((await zalgo("formats --json")).out).map(({ name }) => name)).toHaveLength(26);
  for (const line of ["formats", "encode --help"])
    expect((await zalgo(line)).out).toMatch(/Invisible, for your own tags[^]*Use zwc/);
});

it("has a REPL that an error does not end", async () => {
  const script = [
    "e Z",
    "d nonsense",
    "set 1 a",
    "set 2 a",
    "set 2 b",
    "set 3 c",
    "set sep .",
    "encode Z",
    "d bcbc.",
    "reset",
    "what",
    "",
    "format zw",
    "quit",
    "e never",
  ];
  const { status, out, err } = await zalgo("repl", script.join("\n"));
  const lines = out.trimEnd().split("\n");
  expect([status, lines[0], lines[5], lines[6], lines.length]).toEqual([
    0,
    "E\u033a",
    "bcbc.",
    "Z",
    9,
  ]);
  expect(lines[7]).toContain("none chosen");
  expect(err.match(/^zalgo:/gm)).toHaveLength(3);
});

it("speaks of commands in the REPL, and says if a result is invisible", async () => {
  const { out, err } = await zalgo("repl", "e caf\u00e9\nformat zw\ne a");
  expect(out).toBe(`format: zw\n${getFormat("zw").encode("a")}\n`);
  expect(err).toMatch(/enter: format zalgo-sealed\n.*8 invisible characters/);
});

it("clears the REPL's line at Ctrl-C, and leaves if it is empty", async () => {
  const keys = Object.assign(Readable.from([Buffer.from("e half\x03e Z\r\x03e never\r")]), {
    isTTY: true,
  });
  expect(await zalgo("repl", keys, { terminal: true })).toMatchObject({
    status: 0,
    out: "E\u033a\n",
  });
});

it("shows a close second reading", async () => {
  const text = getFormat("hiddencoder").encode("313507");
  expect(await zalgo("decode", text)).toMatchObject({
    out: "CACE@G",
    err: expect.stringContaining('It may also be hiddencoder: "313507"'),
  });
  expect((await zalgo("scan", text)).out).toContain('"CACE@G", or as hiddencoder: "313507"');
});

it("says how many payloads it joined, and prints them one by one on request", async () => {
  const tagged = (messages) =>
    messages.map((each) => getFormat("tags").encode(each, { cover: "Hi" })).join(" ");
  const text = tagged(["room 41", "7 guests"]);
  const note = "zalgo: The output joins 2 payloads. To print one on each line, add --each.\n";
  expect(await zalgo("decode --format tags", text)).toMatchObject({
    out: "room 417 guests",
    err: note,
  });
  expect(await zalgo("decode --each", text)).toMatchObject({
    out: "room 41\n7 guests\n",
    err: "zalgo: Found tags.\n",
  });
  const long = ["meet at six, ".repeat(9000), "7 guests"];
  expect((await zalgo("decode", tagged(long))).err).toContain(note);
  expect((await zalgo("decode --each", tagged(long))).out === `${long.join("\n")}\n`).toBe(true);
});

it("says what it did to read escapes or noise", async () => {
  const digits = getFormat("zw").encode("meet at six");
  expect(await zalgo("decode", encodeURIComponent(digits))).toMatchObject({
    out: "meet at six",
    err: expect.stringContaining("written as escapes"),
  });
  expect(await zalgo("decode", digits.replace(/(.)\1\1/g, "$&\u2060"))).toMatchObject({
    out: "meet at six",
    err: expect.stringContaining("Ignored U+2060"),
  });
});

it("answers for a long text as for a short one", async () => {
  for (const count of [5, 9000]) {
    const json = JSON.stringify("meet at six, ".repeat(count));
    const subliminal = getFormat("subliminal").encode(json, { cover: "Hello" });
    expect(await zalgo("decode", subliminal)).toMatchObject({
      out: json,
      err: "zalgo: Found subliminal.\n",
    });
    const two = getFormat("zw").encode(json) + getFormat("tags").encode("and another");
    expect((await zalgo("decode", two)).err).toContain("holds payloads in both zw and tags");
    expect((await zalgo("scan --exclude-format zw", two)).out).toContain('(tags): "and another"');
  }
});

it("prints a scheme that decodes and answers, and shows the text inside Base64", async () => {
  const scheme = "digits=2060,200B width=8 prefix=FEFF suffix=FEFF";
  const { out: text } = await zalgo(["encode", "--scheme", scheme], btoa("meet at six"));
  expect(await zalgo("decode", text)).toMatchObject({
    out: btoa("meet at six"),
    err: `zalgo: Found custom with --scheme "${scheme}"\nzalgo: The payload is Base64 for "meet at six"\n`,
  });
  expect((await zalgo(["decode", "--scheme", scheme], text)).out).toBe(btoa("meet at six"));
  expect((await zalgo("scan", text)).out).toMatch(/\(custom, digits=.*Base64 for "meet at six"/);
  expect(JSON.parse((await zalgo("scan --json", text)).out)).toMatchObject([
    { format: "custom", scheme },
  ]);
  expect((await zalgo("clean", `${text}Hi`)).out).toBe("Hi");
});

it("says when a format is a guess, and what it saw when nothing fits", async () => {
  expect((await zalgo("decode", getFormat("zw").encode(noise(20)))).err).toContain("is a guess");
  expect((await zalgo("decode", getFormat("zwc").encode(noise(20)))).err).not.toContain("guess");
  expect((await zalgo("decode", "a\u2060\u2063\u2060\u2060\u2063b")).err).toContain(
    "3 of U+2060, 2 of U+2063",
  );
});

it("marks a cut message as a guess, and says that a text has no snow", async () => {
  const cutShort = getFormat("evapyrate").encode("meet me at").slice(0, -1);
  for (const line of ["decode", "decode --format evapyrate"])
    expect(await zalgo(line, cutShort)).toMatchObject({
      status: 0,
      err: expect.stringContaining("is a guess"),
    });
  for (const text of [" \n  \n", "a\t \n"])
    expect((await zalgo("decode --format snow", text)).err).toContain("no snow payload");
});
