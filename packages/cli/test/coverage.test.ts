// The command and `scanBytes` call a file scanned only if they read what its own program shows.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scanBytes } from "@zalgo/scan/files";
import { describe, expect, it } from "vitest";
import { root } from "../../../test/support/index.ts";
import { inScratchFolder, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

const SAMPLES = join(root, "test/fixtures/files");

it.each(readdirSync(SAMPLES).filter((name) => name.startsWith("hides-")))(
  "%s is not called clean",
  async (name) => {
    const path = join(SAMPLES, name);
    const { findings, outcome, reason } = await scanBytes(readFileSync(path), { name });
    const { status, err } = await zalgo(["scan", path]);
    expect(outcome).toBe(findings.length > 0 ? "scanned" : "skipped");
    expect(status).toBe(findings.length > 0 ? 1 : 0);
    expect(err).toContain(reason?.replace(/^.*: /, "") ?? "1 finding");
  },
);

it.each(["honest-list.rtf", "honest-charset-0.rtf"])("%s has no finding", async (name) => {
  const { err } = await zalgo(["scan", "--strict", "--also", "control", join(SAMPLES, name)]);
  expect(err).toBe("zalgo: 0 findings in 1 file.\n");
});

it("reports a payload in both bodies of an email once", async () => {
  const path = join(SAMPLES, "one-payload-reported-twice.eml");
  expect((await zalgo(["scan", path])).err).toContain("1 finding in");
  expect((await scanBytes(readFileSync(path))).findings).toHaveLength(1);
});

it("mentions an empty standard input", async () =>
  expect(await zalgo("scan")).toMatchObject({
    status: 0,
    err: expect.stringContaining("standard input is empty"),
  }));

describe("the check bom", () => {
  const script = "#!/bin/sh\necho hi\n";

  it("reports a byte order mark only if it is asked for, and only in UTF-8", async () => {
    writeFiles({ "a.sh": `\ufeff${script}`, "b.txt": Buffer.from(`\ufeff${script}`, "utf16le") });
    expect((await zalgo("scan . --strict")).status).toBe(0);
    expect((await zalgo("scan . --also bom")).out).toMatch(/^a\.sh:1:1: .*U\+FEFF.*\n$/);
  });

  it("lets clean remove it from a file and from a pipe", async () => {
    writeFiles({ "a.sh": `\ufeff${script}` });
    expect((await zalgo("clean a.sh")).out).toBe(`\ufeff${script}`);
    expect((await zalgo("clean --also bom", `\ufeff${script}`)).out).toBe(script);
    await zalgo("clean --also bom --write a.sh");
    expect(readFileSync("a.sh", "utf8")).toBe(script);
  });
});
