// Limits the reader's work, so that no text can buy more of it than its size. Work is counted in
// steps, and one step is about what a parser needs for one digit.
import type { Recognition, Variant } from "../../engine/variant.ts";

/** What the reader earns, in steps. */
export const ALLOWANCE = {
  /** For each unit of a text. That is enough for every named format, whatever came before. */
  unit: 160,
  /** For each chain of runs. Half of it covers the costliest schemes, which have five digits. */
  chain: 2_400_000,
  /** Once for a whole text that is known to hold a payload. */
  text: 1_000_000,
} as const;

/** What the chains of many texts may take together, in steps: at first, and for each unit. */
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
  /** The last guessed variant that gave a message in this chain. A text with many keeps to one. */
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
   * Creates the budget for a call that reads many short texts, or one text many times. In a single
   * text, the gaps between chains pay for their allowances. Here a pool does, which {@link admit} fills.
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
    // Without a full allowance, the last guess may be the only one that this chain can afford.
    if (this.#taken === ALLOWANCE.chain) this.lastGuessed = undefined;
    [this.#balance, this.#savings] = [0, this.#taken];
  }

  /**
   * Starts a part of the chain, after `gap` units of visible text. It gets only half of what is left,
   * so that noise in it cannot starve a payload in the next part.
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
