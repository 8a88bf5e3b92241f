// Makes sure that cleaning cannot let a hidden twin of a key replace it.
import { DecodeError } from "@zalgo/common";
import { isJson, stringsIn, textOfString } from "./json.ts";

const DUPLICATE_KEY = {
  code: "duplicate-key",
  reason: "Two keys of one object differ only in hidden characters",
  remedy: "Reject the value, or remove one of the keys.",
};

/** The keys of one object. */
export class Keys {
  readonly #originals = new Map<string, string>();

  /** Notes that `key` becomes `cleaned`, and throws with that index if another key does too. */
  add(key: string, cleaned: string, index = 0): void {
    if ((this.#originals.get(cleaned) ?? key) !== key) throw new DecodeError(DUPLICATE_KEY, index);
    this.#originals.set(cleaned, key);
  }
}

/** Follows the keys of a JSON text while it is cleaned, in parts that are cut outside strings. */
export class JsonKeys {
  /** The keys of each open object. An open array has none. */
  readonly #open: (Keys | undefined)[] = [];
  #expectsKey = false;
  #offset: number;

  /** `offset` is added to the index of an error. */
  constructor(offset = 0) {
    this.#offset = offset;
  }

  /** Throws `duplicate-key` if cleaning the next part makes two keys equal, also in JSON inside it. */
  check(original: string, cleaned: string): void {
    const counterparts = cleaned === original ? undefined : stringsIn(cleaned);
    let at = 0;
    for (const string of stringsIn(original)) {
      this.#follow(original, at, string.start);
      at = string.end;
      const keys = this.#expectsKey ? this.#open.at(-1) : undefined;
      this.#expectsKey = false;
      const next = counterparts?.next();
      if (!keys && !next) continue;
      const before = textOfString(original, string);
      const after = next?.done === false ? textOfString(cleaned, next.value) : before;
      const index = this.#offset + string.start + 1;
      keys?.add(before, after, index);
      if (after !== before && isJson(before)) new JsonKeys(index).check(before, after);
    }
    this.#follow(original, at, original.length);
    this.#offset += original.length;
  }

  #follow(json: string, start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const char = json[at];
      if (char === "{" || char === "[") this.#open.push(char === "{" ? new Keys() : undefined);
      else if (char === "}" || char === "]") this.#open.pop();
      if (char === "{" || char === ",") this.#expectsKey = true;
    }
  }
}
