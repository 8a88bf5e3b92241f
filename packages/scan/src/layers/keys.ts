import { errorAt, type Path } from "../values/path.ts";

/** The keys of one object. It makes sure that a hidden twin of a key cannot replace it. */
export class Keys {
  readonly #originals = new Map<string, string>();

  /** Notes that `key` becomes `cleaned`, and throws with that position if another key does too. */
  add(key: string, cleaned: string, index: number, path: Path): void {
    if ((this.#originals.get(cleaned) ?? key) !== key) {
      const reason = "Two keys of one object differ only in hidden characters";
      const remedy = "Reject the value, or remove one of the keys.";
      throw errorAt({ code: "duplicate-key", reason, remedy }, path, index);
    }
    this.#originals.set(cleaned, key);
  }
}
