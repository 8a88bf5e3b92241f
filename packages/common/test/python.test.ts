import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it, test } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { installed, scratchFolder, thrown } from "../../../test/support/index.ts";
import { zalgoEncode, zalgoUnwrapPython, zalgoWrapPython } from "../src/index.ts";
import { wrapPythonBytes } from "../src/python.ts";

const pyenv = join(process.env.PYENV_ROOT ?? join(homedir(), ".pyenv"), "versions");
const pythons = (existsSync(pyenv) ? readdirSync(pyenv) : [])
  .filter((version) => /^3\.([6-9]|1\d)\./.test(version))
  .map((version) => join(pyenv, version, "bin/python"));

const SOURCES = {
  empty: "",
  module: `#!/usr/bin/env python3
"""The docstring."""
from __future__ import generator_stop
import sys, pickle
class Point: pass
size: int = 3
print(__name__, __doc__, sys.argv[1:], sorted(globals()), type(pickle.loads(pickle.dumps(Point()))))
sys.exit(3)`,
  names: "print(sorted(globals()), __doc__)\n",
  sealed: "if True:\r\n\tprint(ascii('na\u00efve \u{1f419}'), sorted(globals()))\r\n",
  long: `# coding: utf-8\nprint(len('${"a\u00e9".repeat(20_000)}'))\n`,
  longPlain: `print(len('${"ab".repeat(20_000)}'))\n`,
  reloads: `import importlib, sys
from re import compile
exec = globals = bytes = ord = int = len = None
if __name__ == '__main__':
    print(importlib.reload(importlib.import_module('script')).compile is compile)`,
  inspects: `import inspect, logging, sys
def f(): return inspect.currentframe()
logging.basicConfig(stream=sys.stdout, format='%(filename)s %(module)s %(lineno)d')
logging.error('')
print(inspect.getmodule(f()).__name__, inspect.getsource(f), f.__code__.co_filename.endswith('script.py'))`,
  raises: "print(1)\nraise ValueError()\n",
};

function run(python, source) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "script.py"), source);
  const { status, stdout } = spawnSync(python, ["script.py", "a", "b c"], { cwd });
  return { status, stdout: String(stdout) };
}

describe.runIf(installed("python3")).each(["python3", ...pythons])("on %s", (python) => {
  // A wrapper runs alike whichever code wrote it, so the quick run tries one host and one Python.
  const it = python === "python3" && process.env.ENGINE === "webassembly" ? test : slowIt;

  it.each(Object.keys(SOURCES))("a wrapped file does what the original does: %s", (name) => {
    const original = run(python, SOURCES[name]);
    expect(original.status).toBe({ module: 3, raises: 1 }[name] ?? 0);
    expect(run(python, zalgoWrapPython(SOURCES[name]))).toEqual(original);
  });

  it("quotes the source in a traceback, whichever line it is", () => {
    const cwd = scratchFolder();
    writeFileSync(
      join(cwd, "script.py"),
      zalgoWrapPython("pass\n".repeat(3) + "raise ValueError('here')"),
    );
    const { stderr } = spawnSync(python, ["script.py"], { cwd, encoding: "utf8" });
    expect(stderr).toMatch(/script.py", line 4, in <module>\s+raise ValueError\('here'\)/);
    expect(stderr).toMatch(/^[\0-~]*$/);
  });

  it("keeps a declared coding", () => {
    const source = Buffer.from(
      "#!/usr/bin/python # coding: latin-1\nprint(ord('\u00e9'))\n",
      "latin1",
    );
    expect(run(python, wrapPythonBytes(source).wrapped)).toEqual({ status: 0, stdout: "233\n" });
  });

  it("does not run a damaged seal", () => {
    const damaged = zalgoWrapPython("print(1)\t# one\n").replace(/.(?=..\u0364)/, "\u036f");
    expect(run(python, damaged)).toEqual({ status: 1, stdout: "" });
  });
});

it.each(Object.keys(SOURCES))("unwraps %s, whatever became of its line ends", (name) => {
  const wrapped = zalgoWrapPython(SOURCES[name]);
  expect(zalgoUnwrapPython(wrapped)).toBe(SOURCES[name]);
  for (const lineEnd of ["\r\n", "\r", "  \n"]) {
    expect(zalgoUnwrapPython(wrapped.replaceAll("\n", lineEnd))).toBe(SOURCES[name]);
  }
});

describe("a script's metadata", () => {
  const block = '# /// script\n# dependencies = ["caf\u00e9"]\n#\n# ///\n';

  it.runIf(installed("python3"))("is what the pattern of PEP 723 finds in the source", () => {
    const line = fc.constantFrom("# /// script", "# ///", "# a = 1", "#", "#x", "pass", "");
    const sources = fc
      .sample(fc.tuple(fc.array(line, { maxLength: 7 }), fc.constantFrom("\n", "\r\n")), 1000)
      .map(([lines, end]) => lines.join(end));
    const wrapped = sources.map(zalgoWrapPython);
    const script = String.raw`import json, re, sys
pattern = re.compile(r"(?m)^# /// script$\s(^#(| .*)$\s)+^# ///$")
found = (pattern.search(text.replace("\r", "")) for text in json.load(sys.stdin))
print(json.dumps([match and match[0] for match in found]))`;
    const blocksIn = (texts) =>
      JSON.parse(spawnSync("python3", ["-c", script], { input: JSON.stringify(texts) }).stdout);
    const expected = blocksIn(sources);
    expect(expected.filter(Boolean).length).toBeGreaterThan(10);
    expect(blocksIn(wrapped)).toEqual(expected);
    expect(wrapped.map(zalgoUnwrapPython)).toEqual(sources);
  });

  it("comes after the coding line, and survives a change of line ends", () => {
    const source = `#!/usr/bin/env -S uv run --script\n${block}pass\n`;
    const wrapped = zalgoWrapPython(source);
    expect(wrapped.split("\n").slice(3, 7)).toEqual(block.trim().split("\n"));
    expect(zalgoUnwrapPython(wrapped.replaceAll("\n", " \r\n"))).toBe(source);
  });

  it("cannot be changed or added unnoticed, but may be absent as in earlier releases", () => {
    const wrapped = zalgoWrapPython(`${block}pass`);
    expect(zalgoUnwrapPython(wrapped.replace(block, ""))).toBe(`${block}pass`);
    const added = zalgoWrapPython("pass").replace("__import__", `${block}$&`);
    for (const text of [wrapped.replace("caf", "evil"), added])
      expect(thrown(() => zalgoUnwrapPython(text)).code).toBe("not-wrapped");
  });
});

it("keeps the shebang first", () => {
  expect(zalgoWrapPython("#!/usr/bin/env python3\r\npass")).toMatch(
    /^#!\/usr\/bin\/env python3\n# -\*- coding/,
  );
});

it.each([false, true])("unwraps the crate's wrapper (bare: %s)", (bare) => {
  expect(zalgoUnwrapPython(`b='${zalgoEncode("print(1)", { bare })}'.encode();exec(b)\n`)).toBe(
    "print(1)",
  );
});

it("refuses other files, and wrappers with added code", () => {
  const wrapped = zalgoWrapPython("pass");
  for (const text of ["", "print('hi')", `${wrapped}import os\n`, `import os\n${wrapped}`]) {
    expect(thrown(() => zalgoUnwrapPython(text)).code).toBe("not-wrapped");
  }
  const index = wrapped.indexOf("'E") + 2;
  expect(thrown(() => zalgoUnwrapPython(wrapped.replace("'E", "'Ex"))).index).toBe(index);
});
