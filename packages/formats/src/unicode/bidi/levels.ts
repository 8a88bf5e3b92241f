// The Unicode bidirectional algorithm (UAX #9) for one left-to-right line, up to the resolved
// levels. Labels such as W1 refer to its rules.
import type { BidiClass } from "./classes.ts";

/** The level of a character that the algorithm ignores. It is higher than any real level. */
export const REMOVED = 0xff;

/** An isolating run sequence: characters on one level that are resolved together. */
interface Sequence {
  readonly level: number;
  readonly indices: number[];
  readonly levelBefore: number;
  levelAfter: number;
}

interface Scope {
  readonly level: number;
  readonly override?: "L" | "R" | undefined;
  /** For an isolate, the sequence that continues after it. */
  readonly resumes?: Sequence;
}

const directionOf = (level: number): "L" | "R" => (level % 2 === 0 ? "L" : "R");
const isIsolate = (type: BidiClass): boolean => type === "LRI" || type === "RLI" || type === "FSI";

/** P2: returns whether the first letter of the isolate at `start` is right-to-left. */
function opensRightToLeft(types: readonly BidiClass[], start: number): boolean {
  for (let at = start + 1, depth = 0; at < types.length && depth >= 0; at++) {
    const type = types[at]!;
    depth += Number(isIsolate(type)) - Number(type === "PDI");
    if (depth === 0 && (type === "L" || type === "R" || type === "AL")) return type !== "L";
  }
  return false;
}

/** X1 to X10. It also changes the types of overridden characters. */
function sequencesOf(types: BidiClass[]): Sequence[] {
  const sequences: Sequence[] = [];
  const scopes: Scope[] = [{ level: 0 }];
  let current: Sequence | undefined;

  function add(index: number, type: BidiClass): Sequence {
    const { level, override } = scopes.at(-1)!;
    if (current?.level !== level) {
      if (current) current.levelAfter = level;
      current = { level, indices: [], levelBefore: current?.level ?? 0, levelAfter: 0 };
      sequences.push(current);
    }
    current.indices.push(index);
    types[index] = override ?? type;
    return current;
  }
  function levelInside(isRightToLeft: boolean): number {
    const { level } = scopes.at(-1)!;
    return isRightToLeft ? (level + 1) | 1 : (level + 2) & ~1;
  }

  types.forEach((type, index) => {
    if (isIsolate(type)) {
      const isRightToLeft = type === "FSI" ? opensRightToLeft(types, index) : type === "RLI";
      const resumes = add(index, "ON");
      scopes.push({ level: levelInside(isRightToLeft), resumes });
      current = undefined;
    } else if (type === "PDI") {
      const isolate = scopes.findLastIndex(({ resumes }) => resumes);
      if (isolate > 0) current = scopes.splice(isolate)[0]!.resumes;
      add(index, "ON");
    } else if (type === "PDF") {
      if (scopes.length > 1 && !scopes.at(-1)!.resumes) scopes.pop();
    } else if (type === "LRE" || type === "RLE" || type === "LRO" || type === "RLO") {
      const level = levelInside(type.startsWith("R"));
      scopes.push({ level, override: type.endsWith("O") ? directionOf(level) : undefined });
    } else if (type !== "BN") {
      add(index, type);
    }
  });
  return sequences;
}

/** Calls `visit` for each maximal range of `types` that consists only of `type`. */
function forEachRange(
  types: BidiClass[],
  type: BidiClass,
  visit: (start: number, end: number) => void,
): void {
  for (let start = types.indexOf(type), end; start >= 0; start = types.indexOf(type, end)) {
    for (end = start; types[end] === type;) end++;
    visit(start, end);
  }
}

/** W1 to W7: reduces all types to L, R, EN, AN and ON. */
function resolveWeak(types: BidiClass[], first: "L" | "R"): void {
  forEachRange(types, "NSM", (start, end) => types.fill(types[start - 1] ?? first, start, end));
  let strong: BidiClass = first;
  types.forEach((type, at) => {
    if (type === "L" || type === "R" || type === "AL") strong = type;
    if (type === "AL") types[at] = "R";
    if (type === "EN" && strong === "AL") types[at] = "AN";
  });
  types.forEach((type, at) => {
    const around = types[at - 1] === types[at + 1] ? types[at - 1] : undefined;
    if (
      (around === "EN" && type === "ES") ||
      ((around === "EN" || around === "AN") && type === "CS")
    )
      types[at] = around;
  });
  forEachRange(types, "ET", (start, end) => {
    if (types[start - 1] === "EN" || types[end] === "EN") types.fill("EN", start, end);
  });
  strong = first;
  types.forEach((type, at) => {
    if (type === "L" || type === "R") strong = type;
    if (type === "ES" || type === "ET" || type === "CS") types[at] = "ON";
    if (type === "EN" && strong === "L") types[at] = "L";
  });
}

/** Next to a neutral character, a number counts as right-to-left. */
const pull = (type: BidiClass): "L" | "R" => (type === "L" ? "L" : "R");

const DEEPEST_BRACKETS = 63;

/** N0, for ASCII brackets only. */
function resolveBrackets(
  types: BidiClass[],
  chars: string[],
  own: "L" | "R",
  first: "L" | "R",
): void {
  const open: number[] = [];
  const closers = new Map<number, number>();
  for (let at = 0; at < types.length && open.length <= DEEPEST_BRACKETS; at++) {
    if (types[at] !== "ON") continue;
    const opener = "([{"[")]}".indexOf(chars[at]!)];
    const match =
      opener === undefined ? -1 : open.findLastIndex((index) => chars[index] === opener);
    if (match >= 0) closers.set(open.splice(match)[0]!, at);
    else if ("([{".includes(chars[at]!)) open.push(at);
  }
  let before = first;
  types.forEach((type, at) => {
    const closer = closers.get(at);
    const inside =
      closer === undefined ? [] : types.slice(at, closer).filter((each) => each !== "ON");
    if (inside.length > 0)
      types[at] = types[closer!] = inside.map(pull).includes(own) ? own : before;
    if (type !== "ON" || inside.length > 0) before = pull(types[at]!);
  });
}

/**
 * Returns the embedding level of each of `chars`, given their bidi `classes`. Even levels are
 * left-to-right.
 */
export function levelsOf(chars: readonly string[], classes: readonly BidiClass[]): Uint8Array {
  const levels = new Uint8Array(chars.length).fill(REMOVED);
  const all = [...classes];
  for (const { level, indices, levelBefore, levelAfter } of sequencesOf(all)) {
    const own = directionOf(level);
    const first = directionOf(Math.max(level, levelBefore));
    const last = directionOf(Math.max(level, levelAfter));
    const types = indices.map((index) => all[index]!);
    resolveWeak(types, first);
    resolveBrackets(
      types,
      indices.map((index) => chars[index]!),
      own,
      first,
    );
    // N1 and N2.
    forEachRange(types, "ON", (start, end) => {
      const before = pull(types[start - 1] ?? first);
      types.fill(before === pull(types[end] ?? last) ? before : own, start, end);
    });
    // I1 and I2, and L1 for tabs.
    types.forEach((type, at) => {
      const rise = type === own ? 0 : own === "L" && type !== "R" ? 2 : 1;
      levels[indices[at]!] = chars[indices[at]!] === "\t" ? 0 : level + rise;
    });
  }
  return levels;
}
