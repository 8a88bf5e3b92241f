// The page opens no archives, so it points to the command that does.
import { ZalgoError } from "@zalgo/common";
import { printable } from "@zalgo/common/internal";

/** Quotes a file name for a POSIX shell, so that it stays one argument and is not a flag. */
function shellWord(name: string): string {
  const path = printable(name.startsWith("-") ? `./${name}` : name);
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

/** Thrown for a file that only the command line can read. */
export class ArchiveError extends ZalgoError {
  /** The command that reads the file. */
  readonly command: string;

  constructor(fileName: string) {
    super({
      code: "not-text",
      reason:
        "This is an archive, or a document that is one, such as a Word document. This page cannot open it",
      remedy: "Paste its text here, or check everything inside it with this command:",
    });
    this.command = `zalgo scan ${shellWord(fileName)}`;
  }
}
