import { existsSync } from "node:fs";
import { printable } from "@zalgo/common/internal";
import { Command, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { COMMAND_GROUPS, GLOBAL_FLAGS } from "./commands/index.ts";
import type { CommandSpec } from "./command.ts";
import { EXIT, usageError } from "./errors.ts";
import type { OutputFlags } from "./io/output.ts";
import { say, type Streams } from "./io/streams.ts";

const HELP_WIDTH = 80;

function examples(lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

function append(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), value];
}

/**
 * `-f` is easily mistaken for `--format`, and the format's name then silently becomes part of the
 * input.
 */
function warnOfUnusedForce(command: Command, io: Streams): void {
  const { force, outPath } = command.optsWithGlobals<OutputFlags>();
  const outputAt = command.registeredArguments.findIndex((each) => each.name() === "output");
  const has = (flag: string): boolean => command.options.some(({ long }) => long === flag);
  if (!force || has("--out-dir") || (outPath ?? command.args[outputAt]) !== undefined) return;
  const advice = has("--format") ? " To choose a format, use --format NAME." : "";
  say(io, `-f is short for --force, and does nothing without -o.${advice}`);
}

/**
 * Returns the path arguments. `-` means standard input, except when a tool such as pre-commit
 * passes file names and a file of that name exists.
 */
async function pathsIn(
  { args }: Command,
  argv: readonly string[],
  { env }: Streams,
): Promise<string[]> {
  const isName =
    env?.PRE_COMMIT !== undefined ||
    (argv.includes("--") && argv.includes("-", argv.indexOf("--")));
  const paths = args.map((path) => (path === "-" && isName && existsSync(path) ? "./-" : path));
  if (process.platform !== "win32") return paths;
  return paths.flatMap((await import("./wildcards.ts")).expandWildcards);
}

/** Returns the streams as `--paste` and `--quiet` change them. Node opens each on first use, which takes time. */
async function streamsFor(command: Command, io: Streams): Promise<Streams> {
  const { paste, quiet } = command.optsWithGlobals<{ paste?: true; quiet?: true }>();
  if (paste && command.args.length > 0)
    throw usageError("--paste reads the clipboard, but another input is named", "Use one of them.");
  return Object.create(io, {
    isQuiet: { value: quiet },
    ...(paste && { stdin: { value: await (await import("./io/clipboard.ts")).pasted() } }),
  }) as Streams;
}

/** Parses a command line, and runs the command that it names. Returns the exit status. */
export async function runProgram(argv: readonly string[], io: Streams): Promise<number> {
  let status: number = EXIT.done;

  function add(parent: Command, spec: CommandSpec): void {
    const command = parent.command(spec.usage).description(spec.summary);
    if (spec.notes) command.addHelpText("after", spec.notes);
    command.addHelpText("after", examples(spec.examples));
    for (const [flags, description, { heading } = {}] of spec.flags ?? []) {
      const option = new Option(flags, description);
      if (description.endsWith("(repeatable)")) option.argParser(append);
      command.addOption(heading ? option.helpGroup(heading) : option);
    }
    for (const child of spec.commands ?? []) add(command, child);
    const { load } = spec;
    if (!load) return;
    command.action(async () => {
      const streams = await streamsFor(command, io);
      warnOfUnusedForce(command, streams);
      const args = spec.usage.endsWith("[path...]")
        ? await pathsIn(command, argv, io)
        : command.args;
      const invocation = { args, flags: command.optsWithGlobals<never>(), io: streams };
      status = (await (await load()).run(invocation)) ?? EXIT.done;
    });
  }

  const program = new Command("zalgo")
    .description(
      "Turn text into one grapheme cluster and back. Also write, read, find and remove other data that is hidden in text.",
    )
    .version(manifest.version)
    .addHelpText(
      "after",
      examples(COMMAND_GROUPS.slice(0, -1).map(({ commands }) => commands[0]!.examples[0]!)),
    )
    .showHelpAfterError("Add --help to see the arguments and flags.")
    .configureHelp({
      showGlobalOptions: true,
      helpWidth: Math.min(HELP_WIDTH, io.stdout.columns ?? HELP_WIDTH),
      // A command's own help has its arguments, which would leave no room for its summary here.
      subcommandTerm: (command) => command.name(),
    })
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
      outputError: (text, write) =>
        write(printable(text.replace(/^error/, "zalgo"), { multiline: true })),
    })
    .exitOverride();
  for (const [flags, description] of GLOBAL_FLAGS) program.option(flags, description);
  for (const { title, commands } of COMMAND_GROUPS) {
    program.commandsGroup(`${title}:`);
    for (const spec of commands) add(program, spec);
  }
  program.helpCommand("help [command]", "show a command's arguments and flags");
  await program.parseAsync(argv, { from: "user" });
  return status;
}
