// The entry point for `node --import @zalgo/embed/register app.js`, also with tsx, and for
// `bun --preload`.
import module from "node:module";
import { fromEnvironment } from "./options.ts";

const { Bun } = globalThis as { Bun?: { plugin(plugin: object): unknown } };
// Node 22.15 added registerHooks, and later versions deprecate register.
const { registerHooks } = module as { registerHooks?: (hooks: object) => void };

if (Bun) {
  Bun.plugin((await import("./bun.ts")).default(fromEnvironment()));
} else {
  if (registerHooks) registerHooks({ load: (await import("./runtimes/import-hooks.ts")).loadSync });
  else module.register("./runtimes/import-hooks.js", import.meta.url);
  (await import("./runtimes/require-hook.ts")).hookRequire(registerHooks !== undefined);
}
