// Makes two releases of the last commit to a private registry, and uses them as a stranger would.
// Each test continues from the one before.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join, relative } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { emptyProject, env as usual, manifestOf, PACKAGES, sh } from "../release/support.ts";
import { root } from "../support/index.ts";
import { blocksIn, runExamples } from "../support/markdown.ts";
import { confinedTo, logIn, startRegistry } from "./registry.ts";

const [VERSION, PUBLISH] = ["npm run release:version", "npm run release"];
const IN_WORKFLOW = `GITHUB_ACTIONS=true ${PUBLISH}`;
const REPOSITORY = "https://git.example/rehearsal/zalgo";
const FOLDERS = [...PACKAGES, root].map((folder) => relative(root, folder));
const NAMES = FOLDERS.map((folder) => manifestOf(join(root, folder)).name);

const stage = emptyProject();
const clone = join(stage, "clone");
const run = (cwd, command) => sh(cwd, command, env);
const read = (...path) => readFileSync(join(...path), "utf8");
let registry, env;

beforeAll(async () => {
  const { packageManager } = manifestOf(root);
  sh(stage, `npm install verdaccio@6 npm@^11.5.1 ${packageManager} @yarnpkg/cli-dist@4`);
  sh(stage, `git clone --quiet --no-tags ${root} clone && cd clone && git checkout -qB main`);
  sh(clone, "git remote remove origin && npm run build");
  registry = await startRegistry(stage);
  env = confinedTo(registry.url, join(stage, "home"), `${stage}/node_modules/.bin:${usual.PATH}`);
  // Nothing is fetched from this remote or pushed to it. The packages take their links from it.
  run(clone, "git remote add origin git@git.example:rehearsal/zalgo.git");
  run(clone, "git config user.name Rehearsal && git config user.email rehearsal@git.example");
});
afterAll(() => void registry?.server.kill());

const currentVersion = () => manifestOf(clone).version;
const packumentOf = async (name) =>
  (await fetch(registry.url + name, { headers: { connection: "close" } })).json();

async function publishedNames() {
  const found = await Promise.all(NAMES.map(packumentOf));
  return NAMES.filter((_, i) => found[i].versions?.[currentVersion()]);
}

function newProject(name) {
  const folder = join(stage, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  // Without a lockfile of its own, Yarn would look for a project further up.
  if (name.includes("yarn")) writeFileSync(join(folder, "yarn.lock"), "");
  return folder;
}

/** Returns each `@zalgo/*` package that the program in `folder` can reach, with its version. */
function installedIn(folder) {
  const script = `const { createRequire } = require("module"), found = new Set();
(function visit(path) {
  for (const name of Object.keys(require(path).dependencies ?? {})) {
    if (!name.startsWith("@zalgo/")) continue;
    const next = createRequire(path).resolve(name + "/package.json");
    found.add(name + "@" + require(next).version);
    visit(next);
  }
})(process.cwd() + "/package.json");
console.log(JSON.stringify([...found].sort()));`;
  return JSON.parse(run(folder, `node -e '${script}'`));
}

const MANAGERS = { npm: "npm install", pnpm: "pnpm add", yarn: "yarn add" };
const APPLICATION = ["@zalgo/common", "@zalgo/serde", "@zalgo/scan", "msgpackr"];

describe("the rehearsal", () => {
  it("runs the commands of the workflow", () => {
    const workflow = read(clone, ".github/workflows/release.yml");
    for (const line of [
      `version: ${VERSION}\n`,
      `run: ${PUBLISH}\n`,
      "run: npm run release:rehearse",
      "workflow_dispatch:",
    ])
      expect(workflow).toContain(line);
  });

  it("cannot publish to another registry, even if a package names one", async () => {
    const requests = [];
    const other = createServer((request, response) => response.end(String(requests.push(request))));
    onTestFinished(() => void other.close());
    await once(other.listen(0, "127.0.0.2"), "listening");
    const cwd = newProject("elsewhere");
    const publishConfig = { registry: `http://127.0.0.2:${other.address().port}/` };
    writeFileSync(
      join(cwd, "package.json"),
      JSON.stringify({ name: "a", version: "1.0.0", publishConfig }),
    );
    const token = `--${publishConfig.registry.slice("http:".length)}:_authToken=a`;
    const statusWith = async (changes) => {
      const options = { cwd, env: { ...env, ...changes }, stdio: "ignore" };
      return (
        await once(spawn("npm", ["publish", token, "--fetch-retries=0"], options), "exit")
      )[0];
    };
    expect([await statusWith({}), requests.length]).toEqual([1, 0]);
    await statusWith({ npm_config_noproxy: "127.0.0.2" });
    expect(requests).not.toEqual([]);
  });
});

describe("the first release", () => {
  const checklist = read(root, "docs/internals/releasing.md");

  it("can have another scope", () => {
    const [command] = /git grep .*/.exec(checklist);
    sh(stage, `git clone --quiet clone scoped && cd scoped && ${command} && npm run pack`);
    const project = newProject("other-scope");
    sh(project, `npm install ${stage}/scoped/tarballs/your-scope-*.tgz`);
    const zalgo = "node_modules/.bin/zalgo";
    expect(sh(project, `${zalgo} encode text Zalgo | ${zalgo} decode`)).toBe("Zalgo");
    const main =
      'import { zalgoEmbed } from "@your-scope/embed"; console.log(zalgoEmbed("E\\u0317"))';
    writeFileSync(join(project, "main.mjs"), main);
    expect(sh(project, "node --import @your-scope/embed/register main.mjs")).toBe("7\n");
  });

  it("has one version, and is refused until the version step has run", () => {
    if (!existsSync(join(clone, "CHANGELOG.md")))
      expect(() => run(clone, PUBLISH)).toThrow("not a release");
    run(clone, `${VERSION} && git add --all && git commit --allow-empty -qm "Version packages"`);
    for (const folder of FOLDERS)
      expect(manifestOf(join(clone, folder)).version).toBe(currentVersion());
  });

  it("is left to a maintainer who has logged in", async () => {
    if (!existsSync(join(root, "CHANGELOG.md")))
      expect(checklist).toContain(`**${currentVersion()}**`);
    expect(() => run(clone, IN_WORKFLOW)).toThrow("only for a package that exists");
    expect(() => run(clone, PUBLISH)).toThrow("npm login");
    expect(await logIn(registry.url, env)).toBe(0);
    expect(() => run(clone, `touch stray; ${PUBLISH}`)).toThrow("not committed");
    run(clone, "rm stray");
    expect(await publishedNames()).toEqual([]);
  });

  it("can be stopped halfway, and leaves no package without its dependencies", async () => {
    const options = { cwd: clone, env, detached: true, stdio: ["ignore", "pipe", "ignore"] };
    const publishing = spawn("bash", ["-c", PUBLISH], options);
    let output = "";
    for await (const chunk of publishing.stdout)
      if ((output += chunk).match(/^\+ /gm)?.length >= NAMES.length / 2) break;
    process.kill(-publishing.pid, "SIGKILL");

    const published = await publishedNames();
    expect(published.length).toBeGreaterThan(0);
    expect(published.length).toBeLessThan(NAMES.length);
    run(newProject("halfway"), `npm install ${published.join(" ")}`);
  });

  it("is completed by running it again, and a third run changes nothing", async () => {
    run(clone, PUBLISH);
    expect(await publishedNames()).toEqual(NAMES);
    expect(run(clone, PUBLISH)).not.toMatch(/^\+ /m);
    expect(run(clone, "git tag").trim().split("\n")).toHaveLength(NAMES.length);
    expect(run(clone, "git status --porcelain")).toBe("");
    cpSync(join(clone, "tarballs"), join(stage, "tarballs"), { recursive: true });
  });

  it.each(FOLDERS)("shows an accurate page for ./%s", async (folder) => {
    const { name } = manifestOf(join(clone, folder));
    const { readme, versions } = await packumentOf(name);
    expect(versions[currentVersion()]).toMatchObject({
      repository: { url: `git+${REPOSITORY}.git`, directory: folder || "." },
      homepage: expect.stringContaining(REPOSITORY),
      bugs: { url: `${REPOSITORY}/issues` },
    });
    expect(readme).toMatch(new RegExp(`^npm install .*${name}`, "m"));
    expect(readme).not.toMatch(/on npm yet|needs a release|\/path\/to\/clone|unreleased/);
    const links = Array.from(readme.matchAll(/\]\(([^)#]+)/g), ([, link]) => link);
    const paths = links.map((link) =>
      link.startsWith(REPOSITORY)
        ? link.replace(/.*\/blob\/[\da-f]{40}\//, "")
        : join(folder, link),
    );
    expect(paths.filter((path) => !existsSync(join(clone, path)))).toEqual([]);
  });

  describe.each(Object.entries(MANAGERS))("with %s", (manager, add) => {
    it.each(FOLDERS.filter(Boolean))("runs the README's example of %s", async (folder) => {
      const { readme } = await packumentOf(manifestOf(join(clone, folder)).name);
      const project = newProject(`${manager}-${basename(folder)}`);
      run(project, blocksIn(readme)[0].body.replace(/npm install( --global)?/, add));
      const PATH = `${project}/node_modules/.bin:${env.PATH}`;
      expect(runExamples(readme, project, { ...env, PATH })).toBe(readme);
    });

    it("installs an application", () => {
      run(newProject(`${manager}-application`), `${add} ${APPLICATION.join(" ")}`);
    });
  });

  it("installs as one package, with the command", () => {
    const project = newProject("facade");
    run(project, "npm install zalgo-codec");
    const zalgo = "node_modules/.bin/zalgo";
    expect(run(project, `${zalgo} encode text Zalgo | ${zalgo} decode`)).toBe("Zalgo");
    const script =
      'import("zalgo-codec/serde/json").then(({ parse }) => console.log(parse("[1]")))';
    expect(run(project, `node -e '${script}'`)).toBe("[ 1 ]\n");
  });
});

describe("a second release, from a change to one package", () => {
  let first;
  const step = (start) =>
    blocksIn(read(clone, "docs/install.md"))
      .find(({ body }) => body.startsWith(start))
      .body.replaceAll("/path/to/clone", stage);

  /** Follows the manual's steps for pnpm and tarballs. */
  function addTarballs(project) {
    writeFileSync(join(project, "pnpm-workspace.yaml"), step("overrides:"));
    run(project, step("pnpm add"));
  }

  it("moves every package to the next version", async () => {
    first = currentVersion();
    cpSync(join(stage, "npm-application"), join(stage, "earlier"), { recursive: true });
    addTarballs(newProject("pnpm-tarballs"));
    run(newProject("npm-tarballs"), step("npm install /"));

    writeFileSync(
      join(clone, ".changeset/trial.md"),
      '---\n"@zalgo/serde": minor\n---\n\nA trial.\n',
    );
    run(clone, `git add --all && git commit -qm Trial && ${VERSION} && git commit -qam Version`);
    run(clone, "echo >> packages/serde/src/index.ts && git commit -qam Later");
    expect(() => run(clone, IN_WORKFLOW)).toThrow("changed since their version");
    run(clone, `git reset --quiet --hard HEAD^ && ${IN_WORKFLOW}`);
    expect(currentVersion()).not.toBe(first);
    expect(await publishedNames()).toEqual(NAMES);
  });

  it.each(NAMES)("%s has a changelog with an entry for each version", (name) => {
    const folder = newProject(`changelog-${name.replace("/", "-")}`);
    const changelog = run(folder, `tar -xOf $(npm pack ${name} --silent) package/CHANGELOG.md`);
    const entries = changelog.split(/^## /m).slice(1, 3);
    expect(entries.map((entry) => entry.split("\n")[0])).toEqual([currentVersion(), first]);
    for (const entry of entries) expect(entry).toMatch(/\n[^#\n]/);
  });

  it.each(Object.entries(MANAGERS))(
    "leaves one version of each package, with %s",
    (manager, add) => {
      const project = join(stage, `${manager}-application`);
      run(project, `${add} ${APPLICATION.map((name) => `${name}@latest`).join(" ")}`);
      expect(installedIn(project)).toEqual(
        ["carriers", "common", "formats", "scan", "serde"].map(
          (name) => `@zalgo/${name}@${currentVersion()}`,
        ),
      );
    },
  );

  it("leaves one version of each package, from tarballs", () => {
    const projects = ["npm", "pnpm"].map((manager) => join(stage, `${manager}-tarballs`));
    run(stage, "rm -r tarballs && cp -r clone/tarballs .");
    run(projects[0], step("npm install /"));
    run(projects[1], "pnpm remove @zalgo/common @zalgo/serde");
    addTarballs(projects[1]);
    const expected = ["common", "serde"].map((name) => `@zalgo/${name}@${currentVersion()}`);
    expect(projects.map(installedIn)).toEqual([expected, expected]);
  });

  it("reads a value from the first release, and is read by it", () => {
    const [earlier, later] = ["earlier", "npm-application"].map((name) => join(stage, name));
    expect(installedIn(earlier)).toContain(`@zalgo/serde@${first}`);
    for (const project of [earlier, later])
      writeFileSync(
        join(project, "relay.mjs"),
        `import { readFileSync } from "node:fs";
import { ZalgoString } from "@zalgo/common";
import { createTransformer } from "@zalgo/serde/json";
import { pack, unpack } from "@zalgo/serde/msgpack";
const wire = createTransformer({ sealed: true, requireSealed: true });
const [read, write] = process.argv[2] === "json" ? [wire.parse, wire.stringify] : [unpack, pack];
const input = readFileSync(0);
const value = input.length > 0 ? read(input).value : new ZalgoString();
value.encodeAndPush("${basename(project)[0]}");
process.stdout.write(process.argv[3] ? value.decode() : write({ value }));`,
      );
    for (const form of ["json", "msgpack"]) {
      const [old, current] = [earlier, later].map((project) => `node ${project}/relay.mjs ${form}`);
      expect(run(stage, `${old} < /dev/null | ${current} | ${old} print`)).toBe("ene");
    }
  });
});
