// The names of files and folders are scanned too, because they can also hide data.
import { sep } from "node:path";

/** Matches a character that is not printable ASCII, or that may start an escape or a wide gap. */
const UNUSUAL = /[^ -~]|[%&]| {50}/;
const PART = sep === "/" ? /[^/]+/g : /[^/\\]+/g;

/**
 * Collects the names that are worth scanning. A folder is listed once, however many files it has.
 */
export class UnusualNames {
  /** Maps each path to its last component. */
  readonly all = new Map<string, string>();

  /**
   * Adds the components of `relative`, which is a suffix of `path`. Returns the new ones with their
   * paths.
   */
  add(path: string, relative = path): [path: string, name: string][] {
    if (!UNUSUAL.test(relative)) return [];
    const added: [string, string][] = [];
    for (const { 0: name, index } of relative.matchAll(PART)) {
      const own = path.slice(0, path.length - relative.length + index + name.length);
      if (!UNUSUAL.test(name) || this.all.has(own)) continue;
      this.all.set(own, name);
      added.push([own, name]);
    }
    return added;
  }
}
