import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished } from "vitest";
import { slowIt } from "./support/effort.ts";
import { hasChromium, launch } from "./support/browser.ts";
import { bundleChecks } from "./support/bundle.ts";

slowIt.runIf(hasChromium).each([
  ["webassembly", "script-src 'self' 'wasm-unsafe-eval'"],
  ["javascript", "script-src 'self'"],
])("the vectors hold in Chromium, on the %s kernel", async (engine, policy) => {
  const script = await bundleChecks();
  const server = createServer(({ url }, response) => {
    response.writeHead(200, {
      "content-type": url === "/page.js" ? "text/javascript; charset=utf-8" : "text/html",
      "content-security-policy": policy,
    });
    response.end(url === "/page.js" ? script : '<script src="/page.js"></script>');
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await launch();
  onTestFinished(() => browser.close().finally(() => server.close()));

  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const report = await page.evaluate(() => globalThis.checkVectors());
  expect(report).toMatchObject({ engine, failures: [], hasStreams: true });
  expect(report.checked).toBeGreaterThan(400);
});
