// The two promises of docs/internals/releasing.md, for each release that record.mjs has recorded here.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { extract } from "@zalgo/carriers/files";
import * as typos from "@zalgo/carriers/typos";
import { ZalgoString, zalgoUnwrapPython } from "@zalgo/common";
import { detect, getFormat } from "@zalgo/formats";
import * as json from "@zalgo/serde/json";
import { unpack } from "@zalgo/serde/msgpack";
import { registerZalgo } from "@zalgo/serde/superjson";
import { trace } from "@zalgo/watermark";
import pg from "pg/lib/utils.js";
import SuperJSON from "superjson";
import { describe, expect, it } from "vitest";
import { slowIt } from "../support/effort.ts";
import { root, scratchFolder, textOf } from "../support/index.ts";
import { flagsOf } from "./flags.mjs";
import { PASSPHRASE, SECRET, writeTree } from "./stored-by-cli.mjs";
import { incompatibleExports, KNOWN_DIFFERENCES } from "./types.ts";

const releases = readdirSync(import.meta.dirname).filter((name) => /^[\da-f]{7}$/.test(name));
const BIN = join(root, "packages/cli/dist/zalgo.cjs");
const zalgo = (args, options) =>
  spawnSync(process.execPath, [BIN, ...args], { encoding: "utf8", ...options });
const fromBase64 = (text) => Uint8Array.from(Buffer.from(text, "base64"));

describe.each(releases)("what %s released", (release) => {
  const read = (name) => readFileSync(join(import.meta.dirname, release, name), "utf8");
  const { exports, flags } = JSON.parse(read("names.json"));
  const stored = JSON.parse(read("stored.json"));

  it.each(Object.entries(exports))("%s has its exports", async (specifier, names) => {
    // Loading `register` would hook this process.
    const module = specifier.endsWith("/register") ? {} : await import(specifier);
    expect(Object.keys(module)).toEqual(expect.arrayContaining(names));
  });

  slowIt("has types that its users' programs still compile with", () => {
    const recorded = read("types.txt");
    expect(incompatibleExports(recorded)).toEqual(KNOWN_DIFFERENCES[release] ?? []);
    expect(incompatibleExports(recorded.replace("text : string", "text : number"))).not.toEqual(
      KNOWN_DIFFERENCES[release] ?? [],
    );
  });

  slowIt("has its commands and flags", () => {
    const now = flagsOf(BIN);
    for (const [command, names] of Object.entries(flags)) {
      expect(now[command], command).toEqual(expect.arrayContaining(names));
    }
  });

  it.each([...new Set(stored.texts.map(({ name }) => name))])(
    "%s opens, and is detected",
    (name) => {
      for (const { options, data, text, detected } of stored.texts.filter((t) => t.name === name)) {
        const format = getFormat(name);
        // snow ends the cover's last line, and has no way to tell afterwards that it did.
        const cover = (options.cover ?? "") + (name === "snow" && options.cover ? "\n" : "");
        const expected = { payload: fromBase64(data), cover };
        const { symbols, number, mode, chars, scheme } = options;
        expect(format.split(text, { symbols, number, mode, chars, scheme })).toEqual(expected);
        expect(format.encode(expected.payload, options)).toBe(text);
        if (detected) expect(detect(text)).toMatchObject({ format, ...expected });
      }
    },
  );

  it("wrapped Python opens", () => {
    for (const { source, wrapped } of stored.python)
      expect(zalgoUnwrapPython(wrapped)).toBe(source);
  });

  it("carrier files and typos open", () => {
    for (const { payload, file } of stored.files)
      expect(textOf(extract(fromBase64(file)))).toBe(payload);
    const essay = readFileSync(join(root, "test/samples/essay.txt"), "utf8");
    expect(typos.decode(essay, stored.typos, { wordOffset: 3 })).toBe("meet");
  });

  // The first release had no config, baseline or encryption.
  if (stored.cli) {
    slowIt("its config and its baseline let the same findings through", () => {
      const cwd = scratchFolder();
      writeTree(cwd, stored.cli.tree);
      const { status, stdout, stderr } = zalgo(["scan", "."], { cwd });
      expect([status, stdout]).toEqual([0, ""]);
      expect(Number(/let (\d+) through/.exec(stderr)[1])).toBeGreaterThan(30);
    });

    slowIt.each(stored.cli.encrypted)("an encrypted payload opens (%#)", ({ command, file }) => {
      const paths = command === "extract" ? ["-", "-"] : [];
      const env = { ...process.env, ZALGO_PASSPHRASE: PASSPHRASE };
      const { stdout } = zalgo([command, ...paths, "--decrypt"], { input: fromBase64(file), env });
      expect(stdout).toBe(SECRET);
    });
  }

  if (stored.cli?.watermarks) {
    const { ledger, copies } = stored.cli.watermarks;

    it.each(copies)("its ledger traces the copy for $recipient", ({ recipient, text }) => {
      const cwd = scratchFolder();
      writeFileSync(join(cwd, "ledger.json"), ledger);
      const traced = zalgo(["trace", "--ledger", "ledger.json", "--json"], { cwd, input: text });
      expect(JSON.parse(traced.stdout).matches).toMatchObject([{ recipient }]);
      const { key, recipients } = JSON.parse(ledger);
      const { matches } = trace(text, { key: Buffer.from(key, "hex"), recipients });
      expect(matches).toMatchObject([{ recipient }]);
    });
  }

  // Earlier releases stored the quotes of JSON. docs/upgrading.md has the migration for those rows.
  if (stored.postgresText) {
    it("a text column of node-postgres opens, and is written the same", () => {
      const value = ZalgoString.parse(stored.postgresText);
      expect([value.decode(), pg.prepareValue(value)]).toEqual(["Hi\n", stored.postgresText]);
    });
  }

  it("serialised values open", () => {
    const superjson = new SuperJSON();
    registerZalgo(superjson);
    for (const { $zalgo, rows } of [
      json.parse(stored.json),
      superjson.parse(stored.superjson),
      unpack(fromBase64(stored.msgpack)),
    ]) {
      expect([$zalgo, ...rows.map((row) => row.decode())]).toEqual([1, "Hi\n", ""]);
    }
    expect(json.fromJSON(JSON.parse(stored.plainJson)).decode()).toBe("Hi\n");
  });
});
