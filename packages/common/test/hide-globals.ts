import { kernel } from "../src/kernel/kernel.ts";
import * as host from "../src/text/host.ts";

// The codec looks for each API of the host once. Let that happen while some of them are hidden.
const names = process.env.HIDDEN_GLOBALS.split(",");
const saved = Object.fromEntries(names.map((name) => [name, globalThis[name]]));
for (const name of names) globalThis[name] = undefined;
for (const choose of [kernel, ...Object.values(host)]) choose();
Object.assign(globalThis, saved);
