import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { startGui } from "../support/gui.ts";
import { root, scratchFolder } from "../support/index.ts";
import { blocksIn, brokenLinksIn, runExamples } from "../support/markdown.ts";
import { hasPostgres, postgresForSuite } from "./postgres.ts";
import { emptyProject, env, manifestOf, PACKAGES, sh, tarballOf, tool } from "./support.ts";

const isReleased = existsSync(join(root, "CHANGELOG.md"));

const SPECIFIERS = PACKAGES.map(manifestOf).flatMap(({ name, exports }) =>
  Object.keys(exports)
    .filter((path) => !/internal|package\.json/.test(path))
    .map((path) => name + path.slice(1)),
);
const viaFacade = (code) =>
  code.replaceAll(/@zalgo\/(common)?/g, (_, common) => (common ? "zalgo-codec" : "zalgo-codec/"));

beforeAll(() => void sh(root, "npm run pack"));
Object.assign(env, postgresForSuite());

describe.each([root, ...PACKAGES].map((folder) => [manifestOf(folder).name, folder]))(
  "%s",
  (_, folder) => {
    it("passes publint and attw", () => {
      expect(tool(root, `publint run ${tarballOf(folder)} --strict`)).toContain("All good");
      const subpaths = SPECIFIERS.map((specifier) =>
        viaFacade(specifier).replace("zalgo-codec", "."),
      );
      const entrypoints = folder === root ? `--entrypoints ${subpaths.join(" ")}` : "";
      expect(
        tool(
          root,
          `attw ${tarballOf(folder)} --profile esm-only --format ascii --no-definitely-typed ${entrypoints}`,
        ),
      ).toMatch(basename(folder) === "cli" ? /does not contain types/ : /bundler: \u{1f7e2}/u);
    });

    it("holds the manual, with every file and heading that it links to", () => {
      const unpacked = scratchFolder();
      sh(unpacked, `tar -xf ${tarballOf(folder)} --strip-components 1`);
      const pages = readdirSync(unpacked, { recursive: true }).filter((file) =>
        file.endsWith(".md"),
      );
      expect(pages).toEqual(expect.arrayContaining(["README.md", "docs/guide.md"]));
      expect(pages.flatMap((page) => brokenLinksIn(join(unpacked, page)))).toEqual([]);
      expect(brokenLinksIn(join(folder, "README.md"))).toEqual([]);
    });

    it("holds only what users need", () => {
      const files = sh(root, `tar -tf ${tarballOf(folder)}`)
        .trim()
        .split("\n");
      const inFolders = /^package\/(dist|docs)\//;
      expect(files.filter((file) => !inFolders.test(file)).sort()).toEqual([
        // The version step writes the changelog.
        ...(isReleased ? ["package/CHANGELOG.md"] : []),
        "package/LICENSE",
        "package/README.md",
        "package/package.json",
      ]);
      expect(files.filter((file) => /\.test\.|\.map$|(?<!\.d)\.ts$/.test(file))).toEqual([]);
    });
  },
);

it("the tarballs pass our own scan, apart from the README's example", () => {
  const scan = "node packages/cli/dist/zalgo.cjs scan --strict --json --no-config tarballs/*";
  const findings = JSON.parse(sh(root, `${scan} || [ $? = 1 ]`));
  expect(findings.map(({ file, format }) => [file.split("!")[1], format])).toEqual([
    ["package/README.md", "zalgo"],
  ]);
});

describe("the documented steps", () => {
  const read = (page) => readFileSync(join(root, page), "utf8");
  const inThisClone = (text) =>
    text.replaceAll("/path/to/clone", root).replace(/[\d.]+(?=\.tgz)/g, manifestOf(root).version);
  const steps = blocksIn(read("docs/install.md"));
  const stepWith = (start) => inThisClone(steps.find(({ body }) => body.startsWith(start)).body);

  function expectExampleToRun(name, install) {
    const [readme, project] = [read(`packages/${name}/README.md`), scratchFolder()];
    writeFileSync(join(project, "package.json"), "{}");
    install(project, readme);
    const PATH = `${project}/bin:${env.PATH}`;
    expect(runExamples(readme, project, { ...env, PATH })).toBe(readme);
    return project;
  }

  // A released README installs by name, which the rehearsal tries.
  it.each(isReleased ? [] : PACKAGES.map((folder) => basename(folder)))(
    "of the README of %s",
    (name) => {
      expectExampleToRun(name, (project, readme) => {
        const install = inThisClone(blocksIn(readme)[0].body);
        // The prefix keeps a global install inside the project.
        sh(project, `npm_config_prefix=${project} ${install}`);
      });
    },
  );

  it("for npm install nothing but what was named", () => {
    const project = expectExampleToRun("serde", (folder) => sh(folder, stepWith("npm install /")));
    expect(readdirSync(join(project, "node_modules/@zalgo"))).toEqual(["common", "serde"]);
  });

  it.each(["3", "4.0"])("for npm work beside Zod %s, which is too old for the codec", (version) => {
    const project = expectExampleToRun("serde", (folder) =>
      sh(folder, `npm install zod@${version}; ${stepWith("npm install /")}`),
    );
    const script = 'import("@zalgo/serde/zod").then(({ zalgoString }) => zalgoString())';
    expect(() => sh(project, `node -e '${script}'`)).toThrow(/needs Zod 4\.1.*zalgoSchema/);
  });

  it("for git work on npm 12, which refuses it by default", () => {
    const [tools, project] = [scratchFolder(), scratchFolder()];
    for (const folder of [tools, project]) writeFileSync(join(folder, "package.json"), "{}");
    sh(tools, "npm install node@24 npm@12");
    const onNpm12 = (command) =>
      sh(project, command, { ...env, PATH: `${tools}/node_modules/.bin:${env.PATH}` });
    const install = stepWith("npm install --allow-git");
    expect(() => onNpm12(install.replace(/--allow-git\S*/, ""))).toThrow("EALLOWGIT");
    onNpm12(install);
    expect(onNpm12("node_modules/.bin/zalgo --version").trim()).toBe(manifestOf(root).version);
  });

  it("for pnpm", () => {
    expectExampleToRun("serde", (project) => {
      writeFileSync(join(project, "pnpm-workspace.yaml"), stepWith("overrides:"));
      tool(project, stepWith("pnpm add"));
    });
  });
});

it("the facade depends on what the packages do", () => {
  for (const field of ["dependencies", "peerDependencies"]) {
    const wanted = PACKAGES.flatMap((folder) => Object.entries(manifestOf(folder)[field] ?? {}));
    expect(manifestOf(root)[field]).toEqual(
      Object.fromEntries(wanted.filter(([name]) => !name.startsWith("@zalgo/"))),
    );
  }
});

describe.each([
  ["the tarballs", () => PACKAGES.map(tarballOf).join(" "), (code) => code],
  ["git", () => `git+file://${root}`, viaFacade],
])("installed from %s", (_, source, rename) => {
  const project = emptyProject();
  const node = (code) => sh(project, `node --input-type=module -e '${rename(code)}'`);

  function copyExample(name) {
    const folder = join(project, name);
    cpSync(join(root, "examples", name), folder, {
      recursive: true,
      filter: (path) => !/node_modules|dist/.test(basename(path)),
    });
    for (const file of readdirSync(folder, { recursive: true }).filter((file) =>
      /\.[jt]s$/.test(file),
    )) {
      writeFileSync(join(folder, file), rename(readFileSync(join(folder, file), "utf8")));
    }
    return folder;
  }

  beforeAll(() => void sh(project, `npm install ${source()}`));

  it("runs the binary", () => {
    const zalgo = "node_modules/.bin/zalgo";
    expect(sh(project, `${zalgo} encode text Zalgo | ${zalgo} decode`)).toBe("Zalgo");
    expect(sh(project, `${zalgo} expand ${copyExample("vite-macro")}/src/main.ts`)).toContain(
      "(x + y)",
    );
  });

  it("serves the playground", async () => {
    const { address, server } = await startGui(join(project, "node_modules/.bin/zalgo"));
    onTestFinished(() => void server.kill());
    const [, script] = /src="(.+\.js)"/.exec(await (await fetch(address)).text());
    expect((await fetch(new URL(script, address))).status).toBe(200);
  });

  it("hides in a file, and scans and cleans it", () => {
    const zalgo = "node_modules/.bin/zalgo";
    sh(project, `mkdir tree && ${zalgo} hide ${root}/test/samples/photo.png - tree/a.png <<< psst`);
    expect(sh(project, `${zalgo} scan tree || true`)).toContain("psst");
    expect(sh(project, `${zalgo} clean --write tree && ${zalgo} scan tree`)).toBe("");
  });

  it("loads every subpath, and needs the optional peers only for their own", () => {
    const imports = SPECIFIERS.filter((name) => !/msgpack|superjson|valibot|zod/.test(name)).map(
      (name) => `import "${name}";`,
    );
    expect(node(`${imports.join("")} console.log("loaded")`)).toBe("loaded\n");
  });

  it("builds the Vite example", () => {
    sh(project, "npm install vite@8 msgpackr@2 superjson@2");
    expect(sh(copyExample("vite-macro"), "npm start --silent")).toBe("42 6\n");
  });

  it.runIf(hasPostgres)("runs the example of a client, a server and a database", () => {
    const others = Object.entries(manifestOf(join(root, "examples/wire")).dependencies)
      .filter(([name]) => !name.startsWith("@zalgo/"))
      .map((entry) => entry.join("@"));
    sh(project, `npm install ${others.join(" ")}`);
    expect(sh(copyExample("wire"), "npm start --silent")).toBe(`ZalgoString("Lunch?") [
  { by: ZalgoString("Alice"), text: ZalgoString("Yes") },
  { by: ZalgoString("Bob"), text: ZalgoString("At 1") }
] true
BAD_REQUEST
`);
  });

  it("has types for CommonJS from TypeScript 5.8 on", () => {
    const source =
      'import { ZalgoString } from "@zalgo/common";\nconsole.log(new ZalgoString("a"));';
    writeFileSync(join(project, "old.cts"), rename(source));
    const compiledBy = (version) =>
      sh(
        project,
        `npm install --silent typescript@${version}; npx tsc --strict --module nodenext old.cts; node old.cjs`,
      );
    expect(() => compiledBy("5.7")).toThrow("TS1479");
    expect(compiledBy("5.8")).toBe('ZalgoString("a")\n');
  });

  // The oldest and the newest TypeScript that the README names.
  it.each(["5.7", "7"])("has types that need nothing else in TypeScript %s", (version) => {
    // The types of a bundler's plugin need that bundler.
    const portable = SPECIFIERS.filter(
      (name) => !/embed\/(?!transform|jest|bun)|msgpack|valibot|zod/.test(name),
    );
    writeFileSync(
      join(project, "types.ts"),
      rename(portable.map((name, i) => `export * as a${i} from "${name}";`).join("\n")),
    );
    sh(project, `npm install typescript@${version}`);
    for (const module of ["nodenext", "preserve --moduleResolution bundler"]) {
      const tsc = `node_modules/.bin/tsc --noEmit --strict --target es2022 --module ${module}`;
      expect(sh(project, `${tsc} types.ts`)).toBe("");
    }
  });
});
