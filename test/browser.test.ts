import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { build } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { hasChromium, launch } from "./support/browser.ts";
import { vectors } from "./support/index.ts";

it.runIf(hasChromium).each([
  ["webassembly", "script-src 'self' 'wasm-unsafe-eval'"],
  ["javascript", "script-src 'self'"],
])("the vectors hold in Chromium, on the %s kernel", async (engine, policy) => {
  const lib = { entry: join(import.meta.dirname, "portable/page.js"), formats: ["es"] };
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    build: { lib, write: false },
  });
  const server = createServer(({ url }, response) => {
    response.writeHead(200, {
      "content-type": url === "/page.js" ? "text/javascript" : "text/html",
      "content-security-policy": policy,
    });
    if (url.startsWith("/vectors/"))
      response.end(JSON.stringify(vectors(url.slice("/vectors/".length))));
    else
      response.end(
        url === "/page.js" ? output[0].code : '<script type="module" src="/page.js"></script>',
      );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await launch();
  onTestFinished(() => browser.close().finally(() => server.close()));

  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const report = await page.evaluate(() => globalThis.report);
  expect(report).toMatchObject({ engine, failures: [] });
  expect(report.checked).toBeGreaterThan(400);
});
