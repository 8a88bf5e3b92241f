import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import type { Invocation } from "../command.ts";
import { usageError } from "../errors.ts";
import { refuseOutputFlags } from "../io/output.ts";
import { say } from "../io/streams.ts";

const HOST = "127.0.0.1";
const TYPES: Partial<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** The page also has this policy in its HTML, but its worker can only get one from a header. */
const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self'; frame-ancestors 'none'";

/** Serves the page from memory, so that no request can reach any other file. */
function servePage(): RequestListener {
  // The build copies the page next to this command.
  const folder = new URL("playground/", import.meta.url);
  const files = new Map(
    readdirSync(folder).map((name) => [`/${name}`, readFileSync(new URL(name, folder))]),
  );
  return ({ method, url = "" }, response) => {
    const path = url.replace(/\?.*/, "").replace(/^\/$/, "/index.html");
    const body = files.get(path);
    const status = method !== "GET" && method !== "HEAD" ? 405 : body ? 200 : 404;
    response.writeHead(status, {
      "Content-Type": TYPES[extname(path)] ?? "text/plain; charset=utf-8",
      "Content-Security-Policy": POLICY,
      "X-Content-Type-Options": "nosniff",
      "Cache-Control": "no-cache",
    });
    response.end(status === 200 ? body : undefined);
  };
}

/** Runs `zalgo gui`. */
export async function run({
  flags,
  io,
}: Invocation<{ port?: string; open: boolean }>): Promise<void> {
  refuseOutputFlags(flags, "gui");
  const { port = "0" } = flags;
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65535)
    throw usageError("The port is not valid", "Use a number from 0 to 65535.");
  const server = createServer(servePage()).listen(Number(port), HOST);
  await once(server, "listening").catch(() => {
    throw usageError(
      `Port ${port} is taken, or not allowed`,
      "Leave out --port to get a free one.",
    );
  });

  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  io.stdout.write(`${address}\n`);
  say(io, "The playground runs until you press Ctrl-C.");
  if (flags.open) {
    const giveUp = (): void => say(io, "No browser could be started. Open the address yourself.");
    const { default: open } = await import("open");
    await open(address).then((child) => child.on("error", giveUp), giveUp);
  }
  await once(server, "close");
}
