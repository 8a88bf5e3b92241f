// Visits the strings and keys of a value, and copies what must be copied.
import { isContainer } from "@zalgo/common/internal";
import { Keys } from "../layers/keys.ts";
import { at, errorAt, pathInto, type Path } from "./path.ts";
import { fill, hasSlots, shellOf, slotsOf, type Slot } from "./shapes.ts";

/** The deepest nesting of objects and arrays. It keeps the walk well within the call stack. */
const MAX_DEPTH = 1024;

const TOO_DEEP = {
  code: "too-deep",
  reason: `The value is nested more than ${MAX_DEPTH} levels deep`,
  remedy: "Reject it, or flatten it.",
};

const CYCLE = {
  code: "cycle",
  reason: "The value contains itself",
  remedy: "Remove the reference to the outer value.",
};

type Convert = (text: string, path: Path, isKey: boolean) => string;

/** What the walk knows of one object. */
interface Visited {
  /** Its slots with their strings converted, once they have all been read. */
  slots?: readonly Slot[];
  readonly holders: object[];
}

/** The objects of one value. Each is read once, however often it occurs. */
class Graph {
  readonly visited = new Map<object, Visited>();
  /** The objects that have a string which was changed. */
  readonly changed = new Set<object>();
  readonly #convert: Convert;
  /** The rest of a long chain of instances is read later, on an empty stack. */
  readonly #postponed: [object, Path][] = [];

  constructor(convert: Convert) {
    this.#convert = convert;
  }

  /** Reads all of `root`, and returns it, converted if it is a string. */
  read(root: unknown): unknown {
    const result = this.#visit(root, undefined, [], 0, false);
    for (const [object, path] of this.#postponed) this.#readSlots(object, path, 0, true);
    return result;
  }

  #visit(
    value: unknown,
    path: Path,
    holder: object,
    depth: number,
    isInInstance: boolean,
  ): unknown {
    if (typeof value === "string") return at(path, () => this.#convert(value, path, false));
    if (!hasSlots(value)) return value;
    // Instances often refer to their owners, so only plain data must be a finite tree.
    const isPlain = !isInInstance && isContainer(value);
    const known = this.visited.get(value);
    if (known) {
      if (isPlain && !known.slots) throw errorAt(CYCLE, path);
      known.holders.push(holder);
      return value;
    }
    this.visited.set(value, { holders: [holder] });
    if (depth < MAX_DEPTH) this.#readSlots(value, path, depth + 1, !isPlain);
    else if (isPlain) throw errorAt(TOO_DEEP, path);
    else this.#postponed.push([value, path]);
    return value;
  }

  #readSlots(object: object, parent: Path, depth: number, isInInstance: boolean): void {
    const [properties, entries] = [new Keys(), new Keys()];
    const slots = slotsOf(object);
    for (const [index, slot] of slots.entries()) {
      const path = pathInto(parent, slot.step);
      const key =
        typeof slot.key === "string"
          ? this.#key(slot.key, path, slot.isEntry ? entries : properties)
          : this.#visit(slot.key, path, object, depth, isInInstance);
      const value = this.#visit(slot.value, path, object, depth, isInInstance);
      if (Object.is(key, slot.key) && Object.is(value, slot.value)) continue;
      slots[index] = { ...slot, key, value };
      this.changed.add(object);
    }
    this.visited.get(object)!.slots = slots;
  }

  #key(key: string, path: Path, keys: Keys): string {
    return at(path, () => {
      const converted = this.#convert(key, path, true);
      keys.add(key, converted);
      return converted;
    });
  }
}

/** Calls `visit` for each string and key in `root`. */
export function eachString(root: unknown, visit: Convert): void {
  new Graph(visit).read(root);
}

/**
 * Returns `root` with each string and key passed through `convert`. Plain data is always copied, and
 * an instance only if something in it changes. An object that occurs several times stays shared.
 */
export function mapStrings(root: unknown, convert: Convert): unknown {
  const graph = new Graph(convert);
  const result = graph.read(root);
  const { visited, changed } = graph;
  // A set's iteration includes what is added on the way.
  for (const object of changed)
    for (const holder of visited.get(object)!.holders) if (visited.has(holder)) changed.add(holder);
  const plain = new Set<object>(isContainer(root) ? [root] : []);
  for (const object of plain)
    for (const { value } of visited.get(object)!.slots!)
      if (isContainer(value) && visited.has(value)) plain.add(value);

  const copies = new Map<unknown, object>();
  for (const object of new Set([...changed, ...plain])) copies.set(object, shellOf(object));
  const copyOf = (value: unknown): unknown => copies.get(value) ?? value;
  for (const [object, copy] of copies)
    for (const slot of visited.get(object as object)!.slots!)
      fill(copy, { ...slot, key: copyOf(slot.key), value: copyOf(slot.value) });
  return copyOf(result);
}
