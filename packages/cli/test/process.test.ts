import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { zalgoEncode } from "@zalgo/common";
import { getFormat } from "@zalgo/formats";
import { expect, it, onTestFinished, vi } from "vitest";
import { isLong, slowIt } from "../../../test/support/effort.ts";
import { available, installed, isPosix } from "../../../test/support/index.ts";
import { withProgress } from "../src/io/progress.ts";
import { BIN, inScratchFolder, writeFiles } from "./harness.ts";

inScratchFolder();

const shell = (script, env = {}) =>
  spawnSync(
    "bash",
    ["-o", "pipefail", "-c", `zalgo() { "${process.execPath}" "${BIN}" "$@"; }; ${script}`],
    {
      encoding: "utf8",
      env: { ...process.env, ...env },
    },
  );

const hasShell = isPosix() && installed("bash", "cmp", "head", "cat");
const isLinux = hasShell && available("Linux", process.platform === "linux");

it.runIf(isPosix() && installed("bash", "python3"))(
  "wrap and unwrap keep a script executable",
  () => {
    writeFiles({ "a.py": "#!/usr/bin/env python3\nprint(1)\n", "old.py": "" });
    const { stdout } = shell(`umask 027; chmod 640 a.py old.py; zalgo wrap a.py -o plain.py
chmod +x a.py; zalgo wrap a.py -o new.py; zalgo wrap a.py -fo old.py; zalgo unwrap new.py -o back.py
./new.py; ./old.py; ./back.py`);
    expect(stdout).toBe("1\n1\n1\n");
    const modes = ["plain.py", "new.py", "old.py"].map((name) => statSync(name).mode & 0o777);
    expect(modes).toEqual([0o640, 0o750, 0o750]);
  },
);

it.runIf(hasShell)("writes to /dev/stdout where the shell has put it", () => {
  writeFiles({ log: "old " });
  shell(
    "zalgo encode text a -f -o /dev/stdout >> log; { echo -n 1; zalgo encode text a -o /dev/fd/3 3>&1; echo -n 2; } > out",
  );
  expect([readFileSync("log", "utf8"), readFileSync("out", "utf8")]).toEqual([
    `old ${zalgoEncode("a")}`,
    `1${zalgoEncode("a")}2`,
  ]);
  expect(shell("zalgo encode text a -o /dev/stdout | cat").stdout).toBe(zalgoEncode("a"));
});

it.runIf(hasShell)("gives a file back through pipes", () => {
  writeFiles({ f: "a line\n".repeat(1e6) });
  expect(shell("zalgo encode < f | zalgo decode | cmp - f")).toMatchObject({
    status: 0,
    stderr: "",
  });
});

it.runIf(hasShell)("ends quietly when the pipe closes", () => {
  writeFiles({ f: "a line\n".repeat(1e6) });
  expect(shell("zalgo encode file f | head -c 1")).toMatchObject({
    status: 0,
    stdout: "E",
    stderr: "",
  });
  expect(shell("zalgo --help | true")).toMatchObject({ status: 0, stderr: "" });
});

it.runIf(isLinux)("reads a file whose size is not its length", () => {
  expect(shell("zalgo clean /proc/version").stdout).toBe(readFileSync("/proc/version", "utf8"));
  const hidden = getFormat("tags").encode("in the environment");
  expect(shell("zalgo scan /proc/self/environ", { hidden }).stdout).toContain("the environment");
});

it.runIf(isLinux)("refuses a descriptor that the shell never opened", () => {
  const numbers = isLong ? "{3..18} 99" : "3 4 7 12 99";
  const statuses = `for n in ${numbers}; do zalgo encode text a -o /dev/fd/$n; echo $?; done`;
  expect(shell(`${statuses} | sort -u`).stdout).toBe("2\n");
  expect(shell("zalgo decode /dev/fd/7").stderr).toContain("not open");
  expect(shell("zalgo decode <(zalgo encode text a) -o >(cat)").stdout).toBe("a");
});

it.runIf(isLinux)("reports a full disk", () => {
  expect(shell("zalgo encode text a > /dev/full")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("full"),
  });
});

it.runIf(isPosix()).each(["SIGINT", "SIGTERM"])(
  "leaves the old file and no other on %s",
  async (signal) => {
    writeFiles({ out: "old" });
    const child = spawn(process.execPath, [BIN, "encode", "-f", "-o", "out"]);
    child.stdin.write("more to come");
    await vi.waitFor(() => expect(readdirSync(".")).toHaveLength(2), 20_000);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    expect([readdirSync("."), readFileSync("out", "utf8")]).toEqual([["out"], "old"]);
  },
);

slowIt.runIf(isLinux)("hands the result to the clipboard's program", () => {
  writeFileSync("xsel", "#!/bin/sh\ncat > copied\n", { mode: 0o755 });
  const env = {
    PATH: `${process.cwd()}:${process.env.PATH}`,
    DISPLAY: ":99",
    WAYLAND_DISPLAY: "",
    XDG_SESSION_TYPE: "x11",
  };
  expect(shell("zalgo encode text hi --copy", env)).toMatchObject({
    status: 0,
    stdout: zalgoEncode("hi"),
  });
  expect(readFileSync("copied", "utf8")).toBe(zalgoEncode("hi"));
});

slowIt.runIf(isLinux)("reads what the clipboard's program gives", () => {
  writeFileSync("xsel", "#!/bin/sh\ncat copied\n", { mode: 0o755 });
  writeFileSync("copied", "\ufeffa\u200b\u2060\u200b\u2060\u200b\u2060\u200b\u2060b\n");
  const env = {
    PATH: `${process.cwd()}:${process.env.PATH}`,
    DISPLAY: ":99",
    WAYLAND_DISPLAY: "",
    XDG_SESSION_TYPE: "x11",
  };
  expect(shell("echo other | zalgo clean --paste", env)).toMatchObject({
    status: 0,
    stdout: "\ufeffab\n",
  });
  expect(shell("zalgo scan --paste", env).status).toBe(1);
  expect(shell("zalgo decode copied --paste", env).status).toBe(2);
  writeFileSync("copied", "");
  expect(shell("zalgo scan --paste", env)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no text"),
  });
});

it("draws a progress bar only once the work is long, and erases it", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  const drawn = [];
  const chunks = Array(2).fill(new Uint8Array(2 ** 20));
  for await (const chunk of withProgress(chunks, 2 ** 22, {
    stderr: { isTTY: true, write: (text) => drawn.push(text) },
  })) {
    vi.setSystemTime(Date.now() + chunk.length);
  }
  expect(drawn).toEqual(["\r\x1b[K[############------------] 50% 2.0 MiB", "\r\x1b[K"]);
});
