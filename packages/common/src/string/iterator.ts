import { invalidArgument } from "../guards.ts";

const DONE = Object.freeze({ done: true, value: undefined } as const);

function checkSkip(n: number): void {
  if (Number.isInteger(n) && n >= 0) return;
  throw invalidArgument(
    "The number of items to skip is not valid",
    "Pass a whole number from 0 up.",
  );
}

/** An iterator that can be consumed from both ends, like Rust's `DoubleEndedIterator`. */
export class DoubleEndedIterator<T> implements IterableIterator<T, undefined> {
  #front = 0;
  #back: number;
  readonly #itemAt: (index: number) => T;

  constructor(length: number, itemAt: (index: number) => T) {
    this.#back = length;
    this.#itemAt = itemAt;
  }

  /** The number of remaining items. */
  get length(): number {
    return this.#back - this.#front;
  }

  /** Takes the first item. */
  next(): IteratorResult<T, undefined> {
    return this.length > 0 ? { done: false, value: this.#itemAt(this.#front++) } : DONE;
  }

  /** Takes the last item. */
  nextBack(): IteratorResult<T, undefined> {
    return this.length > 0 ? { done: false, value: this.#itemAt(--this.#back) } : DONE;
  }

  /** Skips `n` items from the front, and takes the next. */
  nth(n: number): IteratorResult<T, undefined> {
    checkSkip(n);
    this.#front += Math.min(n, this.length);
    return this.next();
  }

  /** Skips `n` items from the back, and takes the next. */
  nthBack(n: number): IteratorResult<T, undefined> {
    checkSkip(n);
    this.#back -= Math.min(n, this.length);
    return this.nextBack();
  }

  [Symbol.iterator](): this {
    return this;
  }
}
