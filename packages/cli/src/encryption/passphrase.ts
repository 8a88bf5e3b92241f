// A passphrase is never a command-line argument, because other users and the shell history could
// see it.
import { usageError } from "../errors.ts";
import { checkOneStdin, openPath, readText } from "../io/input.ts";
import type { Streams } from "../io/streams.ts";

/** The flags of the commands that write a payload. */
export interface EncryptFlags {
  readonly encrypt?: boolean;
  readonly passphraseFile?: string;
}

/** The flags of the commands that read a payload. */
export interface DecryptFlags {
  readonly decrypt?: boolean;
  readonly passphraseFile?: string;
}

/** Gets the passphrase lazily, so that the user is asked only if it is needed. */
export type Passphrase = () => Promise<string>;

const WAYS = "Use --passphrase-file PATH, or set ZALGO_PASSPHRASE.";

async function ask(questions: readonly string[]): Promise<string[]> {
  const answers = await (await import("./prompt.ts")).askSecretly(questions);
  if (!answers)
    throw usageError("Cannot prompt for a passphrase, because there is no terminal", WAYS);
  return answers;
}

async function obtain(path: string | undefined, questions: string[], io: Streams): Promise<string> {
  const given =
    path === undefined
      ? io.env?.ZALGO_PASSPHRASE || undefined
      : (await readText(openPath(path, io))).split(/[\r\n]/, 1)[0];
  const [passphrase, again = passphrase] = given === undefined ? await ask(questions) : [given];
  if (!passphrase)
    throw usageError("The passphrase is empty", "Use a passphrase of several words.");
  if (again !== passphrase) throw usageError("The two passphrases differ", "Try again.");
  return passphrase;
}

/**
 * Returns a getter for the passphrase to encrypt with, or `undefined` if the flags do not ask for
 * encryption.
 */
export function passphraseToWrite(
  { encrypt, passphraseFile }: EncryptFlags,
  io: Streams,
): Passphrase | undefined {
  if (encrypt) return () => obtain(passphraseFile, ["Passphrase: ", "Repeat the passphrase: "], io);
  if (passphraseFile === undefined) return undefined;
  throw usageError("--passphrase-file does not turn on encryption", "Add --encrypt.");
}

/**
 * Returns a getter for the passphrase to decrypt with, or `undefined` if the flags do not ask for
 * decryption.
 */
export function passphraseToRead(
  { decrypt, passphraseFile }: DecryptFlags,
  io: Streams,
  inputPath: string | undefined,
): Passphrase | undefined {
  checkOneStdin(passphraseFile, inputPath);
  if (!decrypt && passphraseFile === undefined) return undefined;
  return () => obtain(passphraseFile, ["Passphrase: "], io);
}
