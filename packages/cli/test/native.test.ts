// What people expect of a native command: completion, quiet, progress and helpful failures.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { formats, getFormat } from "@zalgo/formats";
import { CHECKS } from "@zalgo/scan";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { installed } from "../../../test/support/index.ts";
import { inScratchFolder, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

const hidden = (name, message = "meet at six") => getFormat(name).encode(message);

/** For each shell, a script that prints what is offered for the command line in `$LINE`. */
const SHELLS = {
  bash: `source ./script; read -ra COMP_WORDS <<<"$LINE"; [[ $LINE == *" " ]] && COMP_WORDS+=("")
    COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _zalgo; printf '%s\\n' "\${COMPREPLY[@]}"`,
  // Zsh completes only in a terminal, so the functions that would show the offers print them.
  zsh: `compdef() {}; compset() { false }; _files() {}; compadd() { shift; print -l -- \${(M)@:#$words[-1]*} }
    _describe() { compadd -- \${offers%%:*} }; source ./script
    words=("\${(@s: :)LINE}"); CURRENT=$#words; _zalgo`,
  fish: `source ./script; complete -C "$LINE" | cut -f 1`,
};

describe.each(Object.keys(SHELLS))("completion in %s", (shell) => {
  it.runIf(installed(shell)).each([
    ["zalgo de", ["decode"]],
    ["zalgo -q typos ", ["decode", "encode"]],
    ["zalgo typos encode --word", ["--word-offset"]],
    ["zalgo encode --format ", formats.map(({ name }) => name)],
    ["zalgo scan src --also ", CHECKS],
    ["zalgo wrap --se", ["--sealed"]],
    ["zalgo completion z", ["zsh"]],
  ])("completes %j", async (LINE, expected) => {
    writeFileSync("script", (await zalgo(`completion ${shell}`)).out);
    const offers = execFileSync(shell, ["-c", SHELLS[shell]], { env: { ...process.env, LINE } });
    expect(String(offers).trim().split("\n").sort()).toEqual(expected.toSorted());
  });
});

it("is quiet, but keeps the result, the errors and the status", async () => {
  expect(await zalgo("decode --quiet", hidden("zw"))).toMatchObject({
    out: "meet at six",
    err: "",
  });
  expect(await zalgo("-q scan", hidden("zw"))).toMatchObject({
    status: 1,
    out: expect.stringContaining("six"),
    err: "",
  });
  expect(await zalgo("scan missing -q")).toMatchObject({
    status: 2,
    err: expect.stringMatching(/^zalgo: .*missing.*\n.*\n$/),
  });
  expect((await zalgo("decode -q", "plain")).err).toContain("no known payload");
});

it.each([
  ["scan large.txt", "large.txt"],
  ["watermark memo.txt --for a --for b --ledger ledger", "1 of 2 copies"],
])("shows the progress of %s on a terminal, unless it is quiet", async (command, label) => {
  writeFiles({ "large.txt": "word ".repeat(2 ** 20), "memo.txt": "Go on" });
  let now = 0;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
  expect((await zalgo(command, "", { terminal: true })).err).toContain(`% ${label}`);
  expect((await zalgo(`${command} -q`, "", { terminal: true })).err).toBe("");
});

it("explains each check, and lists the flags of single formats apart", async () => {
  const help = (await zalgo("scan --help")).out;
  for (const check of CHECKS) expect(help).toMatch(new RegExp(`^  ${check} +\\S+ \\S+`, "m"));
  expect((await zalgo("encode --help")).out).toMatch(/--cover <[^]*single formats:\n[^]*--bits/);
});

it.each([
  ["zalgo", "a\tb", "zalgo-sealed"],
  ["tags", "\xe9", "zwc"],
])(
  "prints nothing if %s fails on a short input, and names a format of its kind",
  async (format, input, other) => {
    expect(await zalgo(`encode --format ${format}`, input)).toMatchObject({
      status: 1,
      out: "",
      err: expect.stringContaining(`--format ${other},`),
    });
  },
);

it("passes on the warnings about encoding and decoding", async () => {
  expect((await zalgo("encode --format hangul-fillers", "a")).err).toContain("blanks");
  const text = `a${hidden("zwc")} b${hidden("zw", "the second one").slice(0, -13)}`;
  expect(await zalgo("decode", text)).toMatchObject({
    out: "meet at six",
    err: expect.stringContaining("a second payload"),
  });
  expect((await zalgo("decode", "From: a@b.example\nTo: c@d.example\n\n=E2=80=8B")).err).toMatch(
    /an email[^]*zalgo scan/,
  );
});

it("decodes the bits of a large file in the order of its signature", async () => {
  const file = gzipSync(Buffer.from(Array.from({ length: 60_000 }, (_, i) => i * i)), { level: 0 });
  for (const bytes of [file, file.map((byte) => ~byte)])
    expect((await zalgo("decode", hidden("zw", bytes))).bytes.equals(file)).toBe(true);
});

it.runIf(installed("python3"))(
  "warns that a wrapped file needs --sealed to survive normalisation",
  async () => {
    const run = ({ out }) => String(execFileSync("python3", ["-"], { input: out.normalize() }));
    const source = 'print("Hello")\n';
    expect((await zalgo("wrap", source)).err).toContain("--sealed");
    const sealed = await zalgo("wrap --sealed", source);
    expect([sealed.err, run(sealed), (await zalgo("unwrap", sealed.out)).out]).toEqual([
      "",
      "Hello\n",
      source,
    ]);
  },
);
