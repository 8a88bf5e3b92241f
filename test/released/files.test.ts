// What 7f5f482 did with these files, and a later release must do too.
import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unpack } from "@zalgo/serde/msgpack";
import { Packr } from "msgpackr";
import { expect, it } from "vitest";
import { slowIt } from "../support/effort.ts";
import { root, scratchFolder } from "../support/index.ts";

const SAMPLES = join(root, "test/fixtures/files");
const BIN = join(root, "packages/cli/dist/zalgo.cjs");
const zalgo = (args, options) =>
  spawnSync(process.execPath, [BIN, ...args.split(" ")], {
    encoding: "utf8",
    cwd: SAMPLES,
    ...options,
  });
const sample = (name) => readFileSync(join(SAMPLES, name), "utf8");

slowIt("reads a mailbox of 34,000 messages", () => {
  const message =
    "From a@example.com Thu Jan  1 00:00:00 1970\nFrom: a@example.com\nSubject: Hi\n\nSee you.\n\n";
  expect(zalgo("scan", { input: message.repeat(34_000) })).toMatchObject({
    status: 0,
    stderr: "zalgo: 0 findings in 102001 files.\n",
  });
});

it("reads a mail that was forwarded five times", () =>
  expect(zalgo("scan honest-forwarded.eml").stderr).toBe("zalgo: 1 finding in 15 files.\n"));

it("passes a mail with an attachment that it cannot open, and says so", () => {
  expect(zalgo("scan honest-xz-attachment.eml")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("log.xz was skipped"),
  });
  expect(zalgo("scan honest-xz-attachment.eml --also archives").status).toBe(2);
});

it.each(["honest-newsletter.eml", "hides-after-bin.rtf"])(
  "passes %s through clean, and says what is left",
  (name) =>
    expect(zalgo(`clean ${name}`)).toMatchObject({
      status: 0,
      stdout: sample(name),
      stderr: expect.stringContaining("left 1 finding"),
    }),
);

it("reveals the source of RTF", () =>
  expect(zalgo("reveal hides-after-bin.rtf")).toMatchObject({
    status: 0,
    stdout: sample("hides-after-bin.rtf"),
  }));

it("accepts its baseline for a document with a carriage return", () =>
  expect(zalgo("scan cr.docx --baseline cr-baseline.json").status).toBe(0));

it("accepts its baseline for RTF in UTF-16, and for findings whose kind has changed", () => {
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, "a.rtf"),
    "\ufeff{\\rtf1 {\\b one} a\u200b\u2060\u200bb\\par}",
    "utf16le",
  );
  writeFileSync(join(cwd, "a.txt"), "\u0645\u06cc\u202e\ufe0f. \u0301\u2060\u200dend\n");
  copyFileSync(join(SAMPLES, "strict-baseline.json"), join(cwd, "known.json"));
  expect(zalgo("scan a.rtf a.txt --strict --baseline known.json", { cwd })).toMatchObject({
    status: 0,
    stdout: "",
  });
});

it("unpacks an AggregateError with an Error as its cause, next to a shared object", () => {
  const shared = { a: 1 };
  const error = new AggregateError([new Error("one")], "all", { cause: new Error("why") });
  const [first, second, read] = unpack(
    new Packr({ structuredClone: true }).pack([shared, shared, error]),
  );
  expect(second).toBe(first);
  expect([read.message, read.cause.message]).toEqual(["all", "why"]);
});
