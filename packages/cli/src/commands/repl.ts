import { createInterface } from "node:readline";
import { printable } from "@zalgo/common/internal";
import { detect, getFormat, type Format } from "@zalgo/formats";
import { format as dollcode, SYMBOLS } from "@zalgo/formats/dollcode";
import type { Invocation } from "../command.ts";
import { explain, inBytes, usageError } from "../errors.ts";
import { refuseOutputFlags, writeStdout } from "../io/output.ts";
import { say, sayAlways } from "../io/streams.ts";

const HELP = `encode TEXT, e TEXT      encode, as zalgo unless a format is chosen
decode TEXT, d TEXT      decode, in the chosen format or else the detected one
format NAME              choose a format
set 1|2|3|sep SYMBOL     choose dollcode, and replace one of its symbols
show                     show the format, and for dollcode its symbols
reset                    forget the format and the symbols
help                     show this help
exit, quit               leave`;

/** Replacements for the remedies that mention flags. These mention commands instead. */
const REMEDIES = {
  ambiguous: "Choose one first, with: format NAME",
  unencodable: "To encode any text, first enter: format zalgo-sealed",
  encrypted: "The REPL cannot decrypt. Leave it, and run zalgo decode --decrypt.",
};

const SLOTS = ["1", "2", "3", "sep"];

/** The state of a REPL session, and its commands. Each command returns the text to print. */
class Session {
  #format: Format | undefined;
  #symbols = SYMBOLS;
  readonly #note: (message: string) => void;

  constructor(note: (message: string) => void) {
    this.#note = note;
  }

  run(command: string, argument: string): string {
    switch (command) {
      case "e":
      case "encode":
        return this.#shown(this.#encode(argument));
      case "d":
      case "decode":
        return printable(
          inBytes(argument, (text) => this.#decode(text)),
          { multiline: true },
        );
      case "format":
        this.#format = getFormat(argument.trim());
        return this.#show();
      case "set":
        return this.#set(argument);
      case "show":
        return this.#show();
      case "reset":
        [this.#format, this.#symbols] = [undefined, SYMBOLS];
        return this.#show();
      case "help":
        return HELP;
      default:
        throw usageError(`There is no command "${printable(command)}"`, "Try help.");
    }
  }

  #encode(text: string): string {
    const format = this.#format ?? getFormat("zalgo");
    return format === dollcode
      ? dollcode.encode(text, { symbols: this.#symbols })
      : format.encode(text);
  }

  #shown(encoded: string): string {
    const count = encoded.match(/\p{DI}/gu)?.length ?? 0;
    if (this.#format?.visible === false && count > 0)
      this.#note(`The next line has ${count} invisible characters. Select all of it to copy them.`);
    return printable(encoded, { multiline: true, controlsOnly: true });
  }

  #decode(text: string): Uint8Array {
    if (this.#format === dollcode) return dollcode.decode(text, { symbols: this.#symbols });
    return this.#format?.decode(text) ?? detect(text).payload;
  }

  #set(argument: string): string {
    const [slot, symbol] = splitWord(argument);
    if (!SLOTS.includes(slot)) throw usageError("set takes 1, 2, 3 or sep", "Try: set 1 x");
    const symbols = this.#symbols.with(SLOTS.indexOf(slot), symbol);
    // This call throws if the symbols are ambiguous.
    dollcode.encode("", { symbols });
    [this.#format, this.#symbols] = [dollcode, symbols];
    return this.#show();
  }

  #show(): string {
    const format = `format: ${this.#format?.name ?? "none chosen"}`;
    if (this.#format !== dollcode) return format;
    const symbols = SLOTS.map((slot, i) => `${slot} "${printable(this.#symbols[i]!)}"`);
    return `${format}; dollcode symbols: ${symbols.join(", ")}`;
  }
}

/** Splits a line into its first word and the text after the following space. */
function splitWord(line: string): [word: string, rest: string] {
  const [, word = "", rest = ""] = /^\s*(\S*) ?(.*)$/s.exec(line)!;
  return [word, rest];
}

/** Runs `zalgo repl`. */
export async function run({ flags, io }: Invocation): Promise<void> {
  refuseOutputFlags(flags, "repl");
  const terminal = Boolean(io.stdin.isTTY && io.stderr.isTTY);
  // The history is not saved to a file, because people often encode secrets.
  const lines = createInterface({
    input: io.stdin,
    output: io.stderr,
    terminal,
    prompt: "zalgo> ",
    historySize: 1000,
  });
  const session = new Session((message) => say(io, message));
  let prompting = terminal;
  lines.on("close", () => (prompting = false));
  // As in a shell, Ctrl-C abandons the line that is being typed. On an empty line, it leaves.
  lines.on("SIGINT", () => {
    if (lines.line === "") {
      lines.close();
      return;
    }
    lines.write(null, { ctrl: true, name: "e" });
    lines.write(null, { ctrl: true, name: "u" });
  });
  if (prompting) {
    say(io, "Type help for the commands.");
    lines.prompt();
  }
  function reply(command: string, argument: string): string {
    try {
      return command === "" ? "" : `${session.run(command, argument)}\n`;
    } catch (error) {
      sayAlways(io, explain(error, REMEDIES));
      return "";
    }
  }
  try {
    for await (const line of lines) {
      const [command, argument] = splitWord(line);
      if (command === "exit" || command === "quit") break;
      await writeStdout([Buffer.from(reply(command, argument))], io);
      if (prompting) lines.prompt();
    }
  } finally {
    lines.close();
  }
}
