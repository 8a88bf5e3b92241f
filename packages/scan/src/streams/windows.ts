import { Scanner, WINDOW_SIZE } from "./scanner.ts";
import type { AnyCheck } from "../finding.ts";
import type { Window, WindowOptions } from "./window.ts";

/**
 * Scans a text that arrives in pieces, in windows of about `size` units. The windows do not depend
 * on the pieces.
 */
export class WindowScanner {
  readonly #scanner: Scanner;

  constructor(options: WindowOptions<AnyCheck> = {}, size: number = WINDOW_SIZE) {
    this.#scanner = new Scanner(options, size);
  }

  /**
   * Adds the next piece of text, and yields the windows that it completes. If you do not iterate
   * them, the next call yields them.
   */
  write(piece: string): Generator<Window> {
    return this.#scanner.write(piece);
  }

  /** Yields the remaining windows. */
  end(): Generator<Window> {
    return this.#scanner.end();
  }
}
