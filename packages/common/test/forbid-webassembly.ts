import { kernel } from "../src/kernel/kernel.ts";

// The kernel is set up once. Let that happen as in a page with a strict CSP, which has no Buffer.
const { Buffer, WebAssembly } = globalThis;
Object.assign(globalThis, { Buffer: undefined, WebAssembly: undefined });
kernel();
Object.assign(globalThis, { Buffer, WebAssembly });
