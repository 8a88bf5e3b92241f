// Scanning an archive must find what scanning the folder finds that a real program extracts from it.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { gzipSync } from "node:zlib";
import { getFormat } from "@zalgo/formats";
import fc from "fast-check";
import { Header } from "tar/header";
import * as npmTar from "tar";
import { describe, expect, it } from "vitest";
import { sampleOf, slowDescribeIf, slowIt } from "../../../test/support/effort.ts";
import { available, installed, noise } from "../../../test/support/index.ts";
import { inScratchFolder, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

const canRun =
  available("Linux", process.platform === "linux") &&
  installed("bash", "tar", "bsdtar", "zip", "unzip", "gzip", "python3", "npm");

const dirty = (message) => `one\nhello${getFormat("tags").encode(`meet at ${message}`)}\n`;
const sh = (line) => execFileSync("bash", ["-eo", "pipefail", "-c", line], { stdio: "pipe" });

/** Returns the exit status, and each finding with its path from `prefix` on. */
async function scanned(path, prefix, input) {
  const { status, out, err } = await zalgo(
    `scan --json --no-ignore --also archives ${path}`,
    input,
  );
  const findings = JSON.parse(out).map(({ file, line, column, preview }) =>
    [file.replace(prefix, "").replace(/^\.\//, ""), line, column, preview].join(" "),
  );
  return { status, err, findings: findings.sort() };
}

const inArchive = (path, input) => scanned(path, `${path}!`, input);

async function inExtracted(extract) {
  fs.rmSync("out", { recursive: true, force: true });
  fs.mkdirSync("out");
  await extract();
  return (await scanned("out", "out/")).findings;
}

function writeTree({ longNames = true } = {}) {
  const longName = `package/${"folder/".repeat(13)}${"x".repeat(60)}.txt`;
  writeFiles({
    "package/package.json": '{"name":"sample","version":"1.0.0"}',
    "package/a.txt": dirty("the start"),
    "package/caf\u00e9/empty": "",
    "package/caf\u00e9/one block": dirty("a full block").padEnd(512 - 40),
    "package/long.txt": "words\n".repeat(30_000) + dirty("the end"),
    "package/noise.bin": noise(70_000),
    "package/inner.txt.gz": gzipSync(dirty("a deeper level")),
    ...(longNames && { [longName]: dirty("a long name") }),
  });
  fs.symlinkSync("a.txt", "package/link");
  fs.linkSync("package/noise.bin", "package/same noise.bin");
  // It has more pieces than fit in a header of the old layout.
  const sparse = fs.openSync("package/sparse", "w");
  for (let i = 0; i < 30; i++) fs.writeSync(sparse, dirty(`piece ${i}`).padStart(4000), i << 15);
  fs.ftruncateSync(sparse, 2 << 20);
  fs.closeSync(sparse);
}

const pythonTar = (format) =>
  `python3 -c 'import tarfile; t = tarfile.open("a", "w", format=tarfile.${format}_FORMAT); t.add("package"); t.close()'`;
const [UNTAR, UNZIP] = ["tar -xf a -C out", "unzip -q a -d out || [ $? = 1 ]"];

slowDescribeIf(canRun)("an archive from", () => {
  it.each([
    ...["gnu", "oldgnu", "ustar", "posix", "v7"].map((name) => [
      `tar -H ${name} -cf a package`,
      UNTAR,
    ]),
    ...["gnu", "oldgnu"].map((name) => [`tar -S -H ${name} -cf a package`, UNTAR]),
    ...["0.0", "0.1", "1.0"].map((each) => [
      `tar -S -H posix --sparse-version=${each} -czf a package`,
      UNTAR,
    ]),
    ["tar -V label -g snapshot -cf a package", UNTAR],
    ["tar -cf a package/a.txt; tar -cf - --exclude a.txt package >> a", "tar -ixf a -C out"],
    ...["ustar", "pax", "paxr", "gnutar", "v7tar"].map((name) => [
      `bsdtar --format ${name} -cf a package`,
      UNTAR,
    ]),
    ["bsdtar -czf - package | cat > a", UNTAR],
    ["bsdtar --format zip -cf a package", UNZIP],
    ["bsdtar --format zip -cf - package | cat > a", UNZIP],
    ...["", "-0", "-fz"].map((flag) => [`zip -qry ${flag} a.zip package; mv a.zip a`, UNZIP]),
    // Some builds of Info-ZIP cannot write a symbolic link with a data descriptor.
    ["rm package/link; zip -qr -fd a.zip package; mv a.zip a", UNZIP],
    ["rm package/link; zip -qr - package | cat > a", UNZIP],
    ["zip -qry b.zip package; printf '#!/bin/sh\\nexit\\n' | cat - b.zip > a", UNZIP],
    ["zip -qry b.zip package; cat /bin/true b.zip > a.zip; zip -qA a.zip; mv a.zip a", UNZIP],
    ...["USTAR", "GNU", "PAX"].map((format) => [pythonTar(format), UNTAR]),
    ["rm package/link; python3 -m zipfile -c a package", UNZIP],
    ["rm package/link; python3 -m zipapp package -m a:b -p /bin/python3 -c -o a", UNZIP],
    ["rm package/link; python3 -m zipapp package -m a:b -p /bin/python3 -o a", UNZIP],
    ["npm pack ./package; mv sample-1.0.0.tgz a", UNTAR],
  ])("%s gives the findings of its folder", async (write, extract) => {
    writeTree({ longNames: !write.includes("v7") });
    sh(`export LC_ALL=C.UTF-8; ${write}`);
    const findings = await inExtracted(() => sh(`export LC_ALL=C.UTF-8; ${extract}`));
    expect(findings.length).toBeGreaterThan(30);
    expect(await inArchive("a")).toMatchObject({ status: 1, findings });
    expect(await inArchive("-", fs.readFileSync("a"))).toMatchObject({ status: 1, findings });
  });

  it.each([
    ...["cpio", "newc", "7zip", "xar"].map((name) => `bsdtar --format ${name} -cf a package`),
    ...["-j", "-J", "-Z", "--lzma", "--lzip", "--lz4", "--zstd"].map(
      (flag) => `bsdtar ${flag} -cf a package`,
    ),
    "zip -qr -Z bzip2 a.zip package; mv a.zip a",
    "zip -qr -P secret a.zip package; mv a.zip a",
    "echo 2.0 > debian-binary; tar -czf data.tar.gz package; bsdtar --format ar -cf a debian-binary data.tar.gz",
  ])("%s cannot be opened, and is not called damaged", async (write) => {
    writeFiles({ "package/a.txt": dirty("six").repeat(9) });
    sh(write);
    const { status, err } = await zalgo("scan a");
    expect([status, err]).toEqual([
      2,
      expect.stringMatching(/only ZIP|compression method|encrypted/),
    ]);
  });
});

function tarEntry(fields, data = "") {
  const header = new Header({
    mode: 0o755,
    type: "File",
    size: Buffer.byteLength(data),
    ...fields,
  });
  header.encode();
  const padding = Buffer.alloc(-Buffer.byteLength(data) & 511);
  return Buffer.concat([header.block, Buffer.from(data), padding]);
}
const END = Buffer.alloc(1024);

describe.runIf(canRun)("an unusual tar", () => {
  const payload = tarEntry({ path: "index.js" }, dirty("six"));
  const link = { path: "b", type: "Link", linkpath: "a" };

  it.each([
    ["a folder with a size", [tarEntry({ path: "a/", type: "Directory", size: 700 }), payload]],
    [
      "a hard link with a size",
      [tarEntry({ path: "a" }, "x"), tarEntry({ ...link, size: 1 }), payload],
    ],
    ["a hard link with data", [tarEntry({ path: "a" }, "x"), tarEntry(link, "x"), payload]],
    ["an entry after the end", [tarEntry({ path: "a" }, "x"), END, payload]],
  ])("with %s is read", async (_, blocks) => {
    const { status, findings } = await inArchive("-", Buffer.concat([...blocks, END]));
    expect([status, findings]).toEqual([1, ['index.js 2 6 "meet at six"']]);
  });

  it("fails without its end blocks, and has the data after them scanned", async () => {
    expect((await zalgo("scan", payload)).err).toContain("truncated");
    const { out } = await zalgo(
      "scan",
      Buffer.concat([tarEntry({ path: "a" }), END, Buffer.from(dirty("six"))]),
    );
    expect(out).toContain("-!(trailing data):2:6");
  });

  // An entry's data looks like a program, so a scan that takes a header for data would skip it.
  const PROGRAM = Buffer.concat([Buffer.from("\x7fELF\x02"), Buffer.alloc(507)]);
  const size = fc.constantFrom(0, 512, 1024, 1536, 2048);
  const block = fc.oneof(
    fc.record({ type: fc.constantFrom("File", "Directory", "Link", "SymbolicLink", "FIFO"), size }),
    size.map((bytes) => ({ pax: bytes })),
    fc.constantFrom("payload", "payload", "program", "zeros"),
  );
  const bytesOf = (each, i) => {
    if (each === "payload") return tarEntry({ path: `${i}.js` }, dirty(`place ${i}`));
    if (each === "program") return Buffer.concat([tarEntry({ path: `${i}`, size: 1536 }), PROGRAM]);
    if (each === "zeros") return Buffer.alloc(512);
    if ("pax" in each) return new npmTar.Pax({ path: `${i}.txt`, size: each.pax }).encode();
    return tarEntry({ path: `${i}`, ...each, ...(/Link/.test(each.type) && { linkpath: "none" }) });
  };

  slowIt("never passes with a payload that npm or GNU tar would extract", async () => {
    const extractors = [
      // Whatever was extracted before a failure counts too.
      () =>
        Promise.resolve({ file: "a", cwd: "out", sync: true })
          .then(npmTar.x)
          .catch(() => undefined),
      () => spawnSync("tar", ["-xf", "a", "-C", "out"]),
    ];
    const messagesIn = (findings) => findings.map((finding) => /".*/.exec(finding)[0]);
    await fc.assert(
      fc.asyncProperty(fc.array(block, { minLength: 2, maxLength: 6 }), async (blocks) => {
        writeFiles({
          a: Buffer.concat([tarEntry({ path: "first" }), ...blocks.map(bytesOf), END, END, END]),
        });
        const { status, findings } = await inArchive("a");
        for (const extract of status === 2 ? [] : extractors)
          expect(messagesIn(findings)).toEqual(
            expect.arrayContaining(messagesIn(await inExtracted(extract))),
          );
      }),
      { numRuns: 1500 },
    );
  });
});

describe.runIf(canRun)("a changed archive", () => {
  it.each([
    ["tar -cf a a.txt b.txt", UNTAR],
    ["tar -czf a a.txt b.txt", UNTAR],
    ["zip -q a.zip a.txt b.txt; mv a.zip a", "unzip -qo a -d out"],
    ["zip -q - a.txt b.txt | cat > a", "bsdtar -xf - -C out < <(cat a)"],
  ])("from %s fails, or gives every payload that can be extracted", async (write, extract) => {
    writeFiles({ "a.txt": dirty("six").repeat(5), "b.txt": dirty("seven").repeat(5) });
    sh(write);
    const original = fs.readFileSync("a");
    const place = fc.integer({ min: 0, max: Math.min(original.length, 3100) - 1 });
    const changed = fc.oneof(
      fc
        .tuple(place, fc.constantFrom(0, 1, 2, 0x30, 0xff))
        .map(([at, byte]) => Buffer.from(original).fill(byte, at, at + 1)),
      place.map((at) => original.subarray(0, Math.max(at, 20))),
    );
    await fc.assert(
      fc.asyncProperty(changed, async (bytes) => {
        writeFiles({ a: bytes });
        const { status, findings, err } = await inArchive("a");
        // Without its first bytes it is no archive, and the scan says that it skipped a binary file.
        if (status === 2 || err.includes("a was skipped")) return;
        const extracted = await inExtracted(() =>
          spawnSync("bash", ["-c", extract], { input: "" }),
        );
        expect(findings.length).toBeGreaterThanOrEqual(extracted.length);
      }),
      { numRuns: sampleOf(400) },
    );
  });

  it("fails if the end record of a ZIP counts too few entries, or its index lacks one", async () => {
    writeFiles({ "a.txt": "fine", "b.txt": dirty("six").repeat(9) });
    sh("zip -qX a.zip a.txt b.txt");
    const zip = fs.readFileSync("a.zip");
    const [second, end] = [zip.lastIndexOf("PK\x01\x02"), zip.lastIndexOf("PK\x05\x06")];
    for (const offset of [8, 10]) zip.writeUInt16LE(1, end + offset);
    const shorter = Buffer.concat([zip.subarray(0, second), zip.subarray(end)]);
    shorter.writeUInt32LE(second - zip.indexOf("PK\x01\x02"), second + 12);
    sh("zip -q one.zip a.txt; zip -q two.zip b.txt; cat two.zip one.zip > both");
    for (const bytes of [zip, shorter, fs.readFileSync("both")])
      expect(await zalgo("scan", bytes)).toMatchObject({
        status: 2,
        err: expect.stringContaining("does not list"),
      });
  });

  it.each([1, 2, 512, 70_000])("reads a gzip member after %i zeros", async (length) => {
    const bytes = Buffer.concat([gzipSync("fine\n"), Buffer.alloc(length), gzipSync(dirty("six"))]);
    expect((await zalgo("scan", bytes)).out).toContain(":3:6: hidden payload");
    expect((await zalgo("scan", Buffer.concat([bytes, Buffer.from("\0more")]))).status).toBe(2);
  });
});
