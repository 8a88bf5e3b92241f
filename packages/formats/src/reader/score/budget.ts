// Limits the reader's work to a multiple of the text's length. Work is counted in steps, and one
// step is about what a parser needs for one digit. docs/internals/glossary.md explains the terms.
import type { Recognition, Variant } from "../../engine/variant.ts";

/** The steps that are added to the budget as a text is read. */
export const ALLOWANCE = {
  /** For each unit of a text. That is enough for every named format, whatever came before. */
  unit: 160,
  /** For each chain of runs. Half of it covers the costliest schemes, which have five digits. */
  chain: 2_400_000,
  /** Once for a whole text that is known to hold a payload. */
  text: 1_000_000,
} as const;

/**
 * The size of the pool from which many short texts draw their allowances: its steps at the start,
 * and those added for each unit.
 */
const POOL = { first: 4 * ALLOWANCE.chain, unit: 4 * ALLOWANCE.unit };

/** What it costs to set up a piece of work, apart from the digits that it then reads. */
export const STEPS = {
  group: 200,
  parse: 120,
  /** A variant with guessed or solved digits needs a table of its own. */
  newAlphabet: 1200,
  layout: 60,
  trial: 12,
  guess: 200,
} as const;

/** The work that the reader may still do. */
export class Budget {
  /** All steps so far. */
  spent = 0;
  /** How often work has been refused. */
  refusals = 0;
  /**
   * The last guessed options that decoded a message in this chain. They are tried first, because
   * several payloads in one text nearly always share them.
   */
  lastGuessed: { readonly recognition: Recognition; readonly variant: Variant } | undefined;
  #balance = 0;
  #savings = 0;
  #reserve: number;
  /** What is left for the allowances of chains, and what the current chain has taken from it. */
  #pool = Infinity;
  #taken = 0;

  /** `reserve` is shared by all chains, and is used when one has spent its own. */
  constructor(reserve = 0) {
    this.#reserve = reserve;
  }

  /**
   * Creates the budget for a call that reads many short texts, or one text many times. In one long
   * text, chains are at least 4,096 units apart, which limits their number. Short texts have no
   * such gaps, so their allowances come from a pool, which {@link admit} fills.
   */
  static shared(): Budget {
    const budget = new Budget();
    budget.#pool = POOL.first;
    return budget;
  }

  /** Adds the share of `units` that have arrived. They count once, however often they are read. */
  admit(units: number): void {
    this.#pool += POOL.unit * units;
  }

  /** Starts afresh. A stream cuts only between chains, so its answers are those of the whole text. */
  startChain(): void {
    this.#pool += Math.min(this.#taken, this.#balance + this.#savings);
    this.#taken = Math.min(ALLOWANCE.chain, this.#pool);
    this.#pool -= this.#taken;
    // If the pool is nearly empty, the chain cannot afford a search, so it keeps the options that
    // the last one found.
    if (this.#taken === ALLOWANCE.chain) this.lastGuessed = undefined;
    [this.#balance, this.#savings] = [0, this.#taken];
  }

  /**
   * Starts a part of the chain, after `gap` units of visible text. It may use only half of the
   * remaining steps, so that noise in it leaves some for a payload in the next part.
   */
  startPart(gap: number): void {
    this.#balance = this.#savings = Math.floor((this.#balance + this.#savings) / 2);
    this.earn(gap);
  }

  /** Adds the allowance for `units` that are about to be read. */
  earn(units: number): void {
    this.#balance += ALLOWANCE.unit * units;
  }

  /** Takes `steps` and returns true, or returns false if there are not enough. */
  spend(steps: number): boolean {
    const missing = Math.max(0, steps - this.#balance);
    if (missing > this.#reserve) {
      this.refusals++;
      return false;
    }
    this.#reserve -= missing;
    this.#balance -= steps - missing;
    this.spent += steps;
    return true;
  }
}
