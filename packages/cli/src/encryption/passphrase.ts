// A passphrase is never an argument, since other users and the shell's history can see those.
import { usageError } from "../errors.ts";
import { checkOneStdin, openPath, readText } from "../io/input.ts";
import type { Streams } from "../io/streams.ts";

/** The flags of the commands that write a payload. */
export interface EncryptFlags {
  readonly encrypt?: boolean;
  readonly passphraseFile?: string;
}

/** The flags of the commands that read one. */
export interface DecryptFlags {
  readonly decrypt?: boolean;
  readonly passphraseFile?: string;
}

/** Gets the passphrase, so that nobody is asked before it is known to be of use. */
export type Passphrase = () => Promise<string>;

const WAYS = "Use --passphrase-file PATH, or set ZALGO_PASSPHRASE.";

async function ask(questions: readonly string[]): Promise<string[]> {
  const answers = await (await import("./prompt.ts")).askSecretly(questions);
  if (!answers) throw usageError("There is no terminal to ask for a passphrase on", WAYS);
  return answers;
}

async function obtain(path: string | undefined, questions: string[], io: Streams): Promise<string> {
  const given =
    path === undefined
      ? io.env?.ZALGO_PASSPHRASE || undefined
      : (await readText(openPath(path, io))).split(/[\r\n]/, 1)[0];
  const [passphrase, again = passphrase] = given === undefined ? await ask(questions) : [given];
  if (!passphrase) throw usageError("The passphrase is empty", "Give one of a few words.");
  if (again !== passphrase) throw usageError("The two passphrases differ", "Try again.");
  return passphrase;
}

/** The passphrase to lock a payload with, if the flags ask for that. */
export async function passphraseToWrite(
  { encrypt, passphraseFile }: EncryptFlags,
  io: Streams,
): Promise<string | undefined> {
  if (encrypt) return obtain(passphraseFile, ["Passphrase: ", "The same again: "], io);
  if (passphraseFile === undefined) return undefined;
  throw usageError("--passphrase-file alone encrypts nothing", "Add --encrypt.");
}

/** The passphrase to unlock the payload in `inputPath` with, if the flags ask for that. */
export function passphraseToRead(
  { decrypt, passphraseFile }: DecryptFlags,
  io: Streams,
  inputPath: string | undefined,
): Passphrase | undefined {
  checkOneStdin(passphraseFile, inputPath);
  if (!decrypt && passphraseFile === undefined) return undefined;
  return () => obtain(passphraseFile, ["Passphrase: "], io);
}
