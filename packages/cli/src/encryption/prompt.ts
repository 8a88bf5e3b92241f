// Asks for a passphrase as the age program does: directly on the terminal, with no echo and no
// history. Node's readline is not used, because it stops handling Backspace if TERM is "dumb".
import { on } from "node:events";
import { closeSync, openSync, writeSync } from "node:fs";
import { emitKeypressEvents, type Key } from "node:readline";
import { ReadStream } from "node:tty";

const [KEYBOARD, SCREEN] =
  process.platform === "win32" ? ["\\\\.\\CONIN$", "\\\\.\\CONOUT$"] : ["/dev/tty", "/dev/tty"];

/**
 * Applies one key press to `line`. Keys that type no character, such as the arrows, are ignored.
 */
function edited(line: string, { name, ctrl, sequence = "" }: Key): string {
  if (name === "backspace") return line.replace(/.$/su, "");
  if (ctrl && name === "u") return "";
  if (ctrl && name === "w") return line.replace(/\S*\s*$/, "");
  return /^[\t\P{Cc}]$/u.test(sequence) ? line + sequence : line;
}

/**
 * Yields the lines that the user types. Ctrl-D on an empty line ends the input, and Ctrl-C ends the
 * process.
 */
async function* linesFrom(keyboard: ReadStream): AsyncGenerator<string, undefined> {
  emitKeypressEvents(keyboard);
  let line = "";
  let previous: Key = {};
  const presses = on(keyboard, "keypress", { close: ["end"] });
  for await (const [, key] of presses as AsyncIterable<[string, Key]>) {
    if (key.ctrl && key.name === "c") {
      keyboard.setRawMode(false);
      process.kill(process.pid, "SIGINT");
    }
    if (key.ctrl && key.name === "d" && line === "") return;
    // Node calls CR "return" and LF "enter". A pasted CRLF counts as one line break.
    if (key.name === "return" || (key.name === "enter" && previous.name !== "return")) {
      yield line;
      line = "";
    }
    line = edited(line, key);
    previous = key;
  }
}

/**
 * Asks each question, and returns the answers. Returns `undefined` if the process has no terminal.
 */
export async function askSecretly(questions: readonly string[]): Promise<string[] | undefined> {
  let keyboard: ReadStream;
  let screen: number;
  try {
    keyboard = new ReadStream(openSync(KEYBOARD, "r+")).setRawMode(true);
    screen = openSync(SCREEN, "r+");
  } catch {
    return undefined;
  }
  try {
    const lines = linesFrom(keyboard);
    const answers: string[] = [];
    for (const question of questions) {
      writeSync(screen, question);
      answers.push((await lines.next()).value ?? "");
      writeSync(screen, "\n");
    }
    return answers;
  } finally {
    keyboard.setRawMode(false).destroy();
    closeSync(screen);
  }
}
