import { textMemory, type TextMemory } from "../text/text-memory.ts";
import { BINARY } from "./kernel.generated.ts";
import { PAGES, type Loops } from "./layout.ts";
import { portableLoops } from "./portable.ts";

/** The codec's inner loops, with the fixed-size memory that they work on. */
export interface Kernel extends Loops {
  readonly engine: "webassembly" | "javascript";
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly text: TextMemory;
  /**
   * Instantiates another WebAssembly module on this memory. Undefined if the engine is JavaScript.
   */
  readonly link?: (binary: string) => unknown;
}

let loaded: Kernel | undefined;

/**
 * Returns the kernel, which is created on first use. It uses WebAssembly SIMD if that is available.
 */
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
    // A strict CSP, `node --jitless` and an engine without SIMD all throw different errors.
    const buffer = new ArrayBuffer(PAGES * 65536);
    return assemble("javascript", portableLoops(buffer), buffer);
  }
}

function assemble(engine: Kernel["engine"], loops: Loops, buffer: ArrayBuffer): Kernel {
  return { ...loops, engine, bytes: new Uint8Array(buffer), text: textMemory(buffer) };
}
