// Some formats spell each character as a number, and part the numbers with a separator.
import {
  buildString,
  checkWellFormed,
  isHighSurrogate,
  isLowSurrogate,
} from "@zalgo/common/internal";
import type { DecodeError } from "@zalgo/common";
import { damaged, truncated } from "./problems.ts";

/** How a format spells characters as numbers. */
export interface NumeralRules {
  /** The digits in order, and then the separator. None may begin another. */
  readonly symbols: readonly string[];
  /** The value of the first digit: 0, or 1 in a bijective base. */
  readonly firstValue: 0 | 1;
  /** Numbers are padded with zeros to this many digits. */
  readonly width: number;
  /** Whether a number is a whole code point, or a UTF-16 unit. */
  readonly unit: "code point" | "UTF-16";
  /** Whether a separator follows the last number too. */
  readonly terminated: boolean;
}

const CACHED = 256;

function noCharacter(index: number): DecodeError {
  return damaged("invalid-digit", "The digits spell no character", index);
}

/** Writes and reads text as separated numbers. */
export class Numerals {
  readonly #rules: NumeralRules;
  readonly #base: number;
  readonly #common: (string | undefined)[] = Array.from({ length: CACHED });
  /** Each symbol's index plus one, by its unit. `null` unless every symbol is one unit. */
  #table: Uint8Array | null | undefined;

  constructor(rules: NumeralRules) {
    this.#rules = rules;
    this.#base = rules.symbols.length - 1;
  }

  /** The index of the symbol at `index`, or -1. */
  symbolAt(text: string, index: number): number {
    return this.#rules.symbols.findIndex((symbol) => text.startsWith(symbol, index));
  }

  /** `text` as numbers. */
  write(text: string): string {
    checkWellFormed(text);
    const { symbols, unit, terminated } = this.#rules;
    const rare = new Map<number, string>();
    const eachGroup = (take: (group: string) => void): void => {
      for (let at = 0; at < text.length; at++) {
        const value = unit === "UTF-16" ? text.charCodeAt(at) : text.codePointAt(at)!;
        if (value > 0xffff) at++;
        if (value >= CACHED && !rare.has(value)) rare.set(value, this.#spell(value));
        take(value < CACHED ? (this.#common[value] ??= this.#spell(value)) : rare.get(value)!);
      }
    };
    let length = 0;
    eachGroup((group) => (length += group.length));
    return buildString(length, ({ units }) => {
      let to = 0;
      eachGroup((group) => {
        for (let i = 0; i < group.length; i++) units[to + i] = group.charCodeAt(i);
        to += group.length;
      });
      return terminated ? to : Math.max(0, to - symbols.at(-1)!.length);
    });
  }

  /** Reads the numbers that begin at `start`, as far as the symbols run. */
  read(text: string, start: number): { text: string; end: number } {
    const { symbols, firstValue, width, terminated } = this.#rules;
    const base = this.#base;
    const table = this.#lookup();
    const output = new CharacterList();
    let groupStart = start;
    let value = 0;
    let at = start;
    const endGroup = (): void => {
      // Zeros are only there to fill the width.
      const length = at - groupStart;
      const padded = firstValue === 0 && length > width && value >> (length - 1) === 0;
      if (length < width || padded || !output.push(value)) throw noCharacter(groupStart);
    };
    while (at < text.length) {
      const symbol = table ? table[text.charCodeAt(at)]! - 1 : this.symbolAt(text, at);
      if (symbol < 0) break;
      const next = at + (table ? 1 : symbols[symbol]!.length);
      if (symbol < base) {
        value = value * base + symbol + firstValue;
        if (value > 0x10ffff) throw noCharacter(groupStart);
      } else {
        endGroup();
        [groupStart, value] = [next, 0];
      }
      at = next;
    }
    if (terminated !== (at === groupStart)) throw truncated(at);
    if (!terminated) endGroup();
    if (output.awaitsLowSurrogate) throw truncated(at);
    return { text: output.toString(), end: at };
  }

  #spell(value: number): string {
    const { symbols, firstValue, width } = this.#rules;
    let group = symbols.at(-1)!;
    for (let rest = value, digits = 0; rest > 0 || digits < width; digits++) {
      rest -= firstValue;
      group = symbols[rest % this.#base]! + group;
      rest = Math.floor(rest / this.#base);
    }
    return group;
  }

  #lookup(): Uint8Array | null {
    if (this.#table !== undefined) return this.#table;
    const { symbols } = this.#rules;
    this.#table = symbols.every(({ length }) => length === 1) ? new Uint8Array(0x10000) : null;
    symbols.forEach((symbol, index) =>
      this.#table?.fill(index + 1, symbol.charCodeAt(0), symbol.charCodeAt(0) + 1),
    );
    return this.#table;
  }
}

/** Gathers units and code points into a string, and takes no lone surrogate. */
class CharacterList {
  awaitsLowSurrogate = false;
  #units = new Uint16Array(32);
  #length = 0;

  /** Returns whether `value` can come next. */
  push(value: number): boolean {
    if (value > 0xffff)
      return this.push(0xd7c0 + (value >> 10)) && this.push(0xdc00 | (value & 0x3ff));
    if (isLowSurrogate(value) !== this.awaitsLowSurrogate) return false;
    this.awaitsLowSurrogate = isHighSurrogate(value);
    if (this.#length === this.#units.length) {
      const grown = new Uint16Array(2 * this.#length);
      grown.set(this.#units);
      this.#units = grown;
    }
    this.#units[this.#length++] = value;
    return true;
  }

  toString(): string {
    return buildString(this.#length, ({ units }) => {
      units.set(this.#units.subarray(0, this.#length));
      return this.#length;
    });
  }
}
