import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { getFormat } from "@zalgo/formats";
import { Encrypter } from "age-encryption";
import { beforeEach, describe, expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { installed, isPosix, noise } from "../../../test/support/index.ts";
import { PNGS } from "../../carriers/test/samples.ts";
import { BIN, inScratchFolder, utf16, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();
beforeEach(() => writeFiles({ key: utf16("open sesame\r\nrest"), other: "shut sesame" }));

const sealed = getFormat("sealed");
const env = { ZALGO_PASSPHRASE: "open sesame" };

/** An age file that is quick to open. */
async function quick(data) {
  const encrypter = new Encrypter();
  encrypter.setPassphrase("open sesame");
  encrypter.setScryptWorkFactor(4);
  return Buffer.from(await encrypter.encrypt(data));
}

slowIt("streams a large payload through a sealed cluster", async () => {
  const data = Buffer.from(noise(3e6));
  const { bytes } = await zalgo("encode --encrypt", data, { env });
  const plain = await zalgo("decode", bytes);
  expect(plain.out).toMatch(/^age-encryption.org\/v1\n-> scrypt /);
  expect(plain.err).toMatch(/encrypted with age.*--decrypt/);
  expect((await zalgo("decode --passphrase-file key", bytes)).bytes.equals(data)).toBe(true);
});

slowIt("encrypts what it hides in a file", async () => {
  writeFiles({ carrier: PNGS.plain() });
  await zalgo("hide carrier - out --encrypt --passphrase-file key", "secret");
  expect((await zalgo("extract out -")).err).toMatch(/encrypted with age/);
  expect((await zalgo("extract out - --decrypt", "", { env })).out).toBe("secret");
});

it("uses StegCloak's own encryption for StegCloak", async () => {
  const args = ["encode", "--format", "stegcloak", "--cover", "Two words", "--encrypt"];
  const { out, err } = await zalgo(args, "meet at six", { env });
  expect(err).toMatch(/weak/);
  expect(await zalgo("decode", out)).toMatchObject({
    status: 1,
    out: "",
    err: expect.stringMatching(/stegcloak[^]*--decrypt/),
  });
  expect(await zalgo("decode --passphrase-file other", out)).toMatchObject({ status: 1, out: "" });
  expect((await zalgo("decode --passphrase-file key", out)).out).toBe("meet at six");
});

it.each(["decode stegcloak", "decode age", "encode text hi --encrypt"])(
  "locates an error in the passphrase file: %s",
  async (line) => {
    writeFiles({
      stegcloak: getFormat("stegcloak").encode("hi", { passphrase: "open sesame" }),
      age: sealed.encode(await quick(noise(10))),
      latin1: Buffer.from("open sesam\xe9 now", "latin1"),
    });
    expect(await zalgo(`${line} --passphrase-file latin1`)).toMatchObject({
      status: 1,
      err: expect.stringContaining("latin1, byte 10: "),
    });
  },
);

it.each([
  [1, "decode --passphrase-file other", (file) => file, /passphrase is wrong/],
  [1, "decode --passphrase-file key", (file) => file.subarray(0, -1), /damaged/],
  [1, "decode --passphrase-file key", () => "plain", /not encrypted/],
  [
    1,
    "decode --passphrase-file key",
    (file) => file.toString("latin1").replace(" 4\n", " 30\n"),
    /work factor is 30/,
  ],
  [2, "decode --passphrase-file -", (file) => file, /only once/],
  [2, "encode --passphrase-file key", (file) => file, /Add --encrypt/],
  [2, "encode --encrypt --format tags", (file) => file, /cannot encode bytes/],
  [2, "encode --format stegcloak --passphrase a", (file) => file, /unknown option/],
])("prints nothing, and exits with %i: %s (%#)", async (status, line, change, message) => {
  const input = sealed.encode(change(await quick(noise(1e5))));
  expect(await zalgo(line, input)).toMatchObject({
    status,
    out: "",
    err: expect.stringMatching(message),
  });
});

/** Runs a program on a terminal, types the next of `answers` at each prompt, and returns what was shown. */
function typing(answers, ...command) {
  const script = `
import os, pty, sys, time
answers = ${JSON.stringify(answers)}
pid, fd = pty.fork()
if pid == 0: os.execvp(sys.argv[1], sys.argv[1:])
while True:
    try: shown = os.read(fd, 999)
    except OSError: break
    if not shown: break
    sys.stdout.buffer.write(shown)
    if shown.endswith(b": "):
        time.sleep(0.2)
        os.write(fd, answers.pop(0).encode())`;
  return execFileSync("python3", ["-c", script, ...command], {
    encoding: "utf8",
    timeout: 110_000,
  });
}

const typed = (...command) => typing(["open sesame\r", "open sesame\r"], ...command);

describe.runIf(isPosix() && installed("age", "python3"))("with the age program", () => {
  slowIt("writes what age opens, and asks twice without echo", async () => {
    const shown = typed(
      process.execPath,
      BIN,
      "encode",
      "text",
      "secret",
      "--encrypt",
      "-o",
      "out",
    );
    expect(shown).toMatch(/^Passphrase: \s+Repeat the passphrase: \s+$/);
    await zalgo("decode out -o out.age");
    typed("age", "-d", "-o", "plain", "out.age");
    expect(readFileSync("plain", "utf8")).toBe("secret");
  });

  slowIt("edits the line on any terminal, and asks there even without standard error", async () => {
    const script = `TERM=dumb "${process.execPath}" "${BIN}" encode text secret --encrypt -o out 2>/dev/null`;
    const answers = ["no\x15open sesamo\x7fe\r\n", "open the\x17sesame\u{1f600}\b\r"];
    expect(typing(answers, "sh", "-c", script)).toMatch(
      /^Passphrase: \s+Repeat the passphrase: \s+$/,
    );
    expect((await zalgo("decode out --passphrase-file key")).out).toBe("secret");
  });

  it("keeps no history that could answer the confirmation", () => {
    const command = [process.execPath, BIN, "encode", "text", "secret", "--encrypt"];
    expect(typing(["open sesame\r", "\x1b[A\r"], ...command)).toContain("differ");
  });

  slowIt.each([[["-p"]], [["-p", "--armor"]]])("opens what age %s writes", async (flags) => {
    writeFiles({ plain: "secret" });
    typed("age", ...flags, "-o", "out.age", "plain");
    const { out } = await zalgo("encode out.age --format zwc");
    expect((await zalgo("decode --passphrase-file key", out)).out).toBe("secret");
  });
});
