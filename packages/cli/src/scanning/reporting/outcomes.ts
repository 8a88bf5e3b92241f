// The one record of a run. Everything that is listed gets an entry, which must end with exactly one
// outcome. Messages, the summary, SARIF and the exit status are all computed from these entries.
import { ZalgoError } from "@zalgo/common";
import type { Coverage } from "@zalgo/scan/files";

/** Why an entry was not scanned. `part` is a container, whose members have entries of their own. */
export type SkipReason =
  | "excluded"
  | "ignored"
  | "binary"
  | "mixed"
  | "pdf"
  | "undecoded"
  | "archive"
  | "part"
  | "link"
  | "absent"
  | "unchanged";

/** How an entry ended. The `detail` of a skip is a sentence that replaces the usual explanation. */
export type Outcome =
  | { readonly is: "scanned" }
  | { readonly is: "skipped"; readonly reason: SkipReason; readonly detail: string | undefined }
  | { readonly is: "failed"; readonly error: ZalgoError };

const SCANNED: Outcome = { is: "scanned" };

/** A listed path, or a member of an archive. */
export class Entry {
  /** The path. That of a member has a `!` after the name of each enclosing archive. */
  readonly path: string;
  /** Whether the user named this path, instead of a folder or an archive that holds it. */
  readonly isNamed: boolean;
  /** Whether it has content of its own. A folder, an opened archive and a name do not. */
  isFile = true;
  /** The number of findings that were reported, that the baseline let through, and that a comment excused. */
  findings = 0;
  known = 0;
  excused = 0;
  /** A remark for the user, as the rest of a sentence that starts with the path. */
  note: string | undefined;
  #outcome: Outcome | undefined;
  readonly #onClose: (entry: Entry) => void;

  constructor(path: string, isNamed: boolean, onClose: (entry: Entry) => void) {
    this.path = path;
    this.isNamed = isNamed;
    this.#onClose = onClose;
  }

  /** How the entry ended, or `undefined` if it is still open. */
  get outcome(): Outcome | undefined {
    return this.#outcome;
  }

  /** Whether anything was found in it, even if the baseline knew that. */
  get hasFindings(): boolean {
    return this.findings + this.known + this.excused > 0;
  }

  /** Records that all of the content was read. */
  markScanned(): void {
    this.#close(SCANNED);
  }

  /** Records how much of the content was read. */
  cover(coverage: Coverage): void {
    if (coverage.extent === "all") {
      this.markScanned();
      return;
    }
    const { code, reason, error, detail } = coverage;
    if (error) this.fail(error);
    else if (code === "undecoded") this.skip(code, `${reason}.`);
    // A file in which something was found is reported, and so it is not also listed as skipped.
    else if (this.hasFindings && code !== "archive") this.markScanned();
    else this.skip(code as SkipReason, detail && `${detail}.`);
  }

  /** Records that the content was left out on purpose. */
  skip(reason: SkipReason, detail?: string): void {
    this.#close({ is: "skipped", reason, detail });
  }

  /** Records that the content could not be read. An unexpected error is thrown again. */
  fail(error: unknown): void {
    if (!(error instanceof ZalgoError)) throw error;
    this.#close({ is: "failed", error });
  }

  #close(outcome: Outcome): void {
    if (this.#outcome) throw new Error(`${this.path} was given a second outcome`);
    this.#outcome = outcome;
    this.#onClose(this);
  }
}

/** The entries of one run, in the order in which they were listed. */
export class Outcomes {
  readonly entries: Entry[] = [];
  #isFinished = false;
  readonly #onClose: (entry: Entry) => void;

  /** `onClose` is called as soon as an entry has its outcome. */
  constructor(onClose: (entry: Entry) => void) {
    this.#onClose = onClose;
  }

  /** Whether everything was listed, and every entry has an outcome. */
  get isFinished(): boolean {
    return this.#isFinished;
  }

  /** Adds an entry for a file. */
  open(path: string, isNamed = false): Entry {
    const entry = new Entry(path, isNamed, this.#onClose);
    this.entries.push(entry);
    return entry;
  }

  /** Adds an entry for a folder or a name. */
  openOther(path: string): Entry {
    return Object.assign(this.open(path), { isFile: false });
  }

  /** Ends the run. An entry that is still open has failed. */
  finish(): void {
    const problem = { code: "unread", reason: "It was never read", remedy: "Please report this." };
    for (const entry of this.entries) if (!entry.outcome) entry.fail(new ZalgoError(problem));
    this.#isFinished = true;
  }
}
