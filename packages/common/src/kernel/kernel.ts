import { textMemory, type TextMemory } from "../text/text-memory.ts";
import { BINARY } from "./kernel.generated.ts";
import { PAGES, type Loops } from "./layout.ts";
import { portableLoops } from "./portable.ts";

/** The inner loops, and the memory that they work on. It has a fixed size. */
export interface Kernel extends Loops {
  readonly engine: "webassembly" | "javascript";
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly text: TextMemory;
  /** Gives the functions of another module that works on this memory. Absent in JavaScript. */
  readonly link?: (binary: string) => unknown;
}

let loaded: Kernel | undefined;

/** The kernel, set up on first use: WebAssembly SIMD where that is allowed. */
export function kernel(): Kernel {
  return (loaded ??= load());
}

function load(): Kernel {
  try {
    const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
    const link = (binary: string): unknown => {
      const module = new WebAssembly.Module(
        Uint8Array.from(atob(binary), (char) => char.charCodeAt(0)),
      );
      return new WebAssembly.Instance(module, { kernel: { memory } }).exports;
    };
    return { ...assemble("webassembly", link(BINARY) as Loops, memory.buffer), link };
  } catch {
    // A strict CSP, `node --jitless` and an engine without SIMD each fail in their own way.
    const buffer = new ArrayBuffer(PAGES * 65536);
    return assemble("javascript", portableLoops(buffer), buffer);
  }
}

function assemble(engine: Kernel["engine"], loops: Loops, buffer: ArrayBuffer): Kernel {
  return { ...loops, engine, bytes: new Uint8Array(buffer), text: textMemory(buffer) };
}
