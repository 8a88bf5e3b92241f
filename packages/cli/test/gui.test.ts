import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { get } from "node:http";
import { expect, it, onTestFinished } from "vitest";
import { startGui } from "../../../test/support/gui.ts";
import { BIN } from "./harness.ts";

it("serves the page's files on 127.0.0.1, and nothing else", async () => {
  const { server, address } = await startGui(BIN);
  onTestFinished(() => void server.kill());
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const page = await fetch(`${address}?a=b`);
  expect([await page.text(), page.headers.get("content-security-policy")]).toEqual([
    expect.stringContaining("<title>zalgo"),
    expect.stringContaining("default-src 'none'"),
  ]);
  for (const path of ["/../zalgo.cjs", "/%2e%2e/zalgo.cjs", "/zalgo.cjs", "/%"]) {
    const [response] = await once(get(address, { path }), "response");
    expect(response.resume().statusCode).toBe(404);
  }
  expect((await fetch(address, { method: "POST" })).status).toBe(405);

  for (const port of [new URL(address).port, "http"]) {
    const second = spawnSync(process.execPath, [BIN, "gui", "--no-open", "--port", port], {
      encoding: "utf8",
    });
    expect(second).toMatchObject({ status: 2, stderr: expect.stringMatching(/port/i) });
  }
});
