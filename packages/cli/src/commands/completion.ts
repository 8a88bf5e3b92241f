import { printable } from "@zalgo/common/internal";
import type { CommandModule, CommandSpec, FlagSpec, Invocation } from "../command.ts";
import { contextsOf, SCRIPTS } from "../completion/scripts.ts";
import { usageError } from "../errors.ts";
import { deliver } from "../io/output.ts";

/** Creates `zalgo completion`, for a program with these commands and global flags. */
export function completing(
  commands: readonly CommandSpec[],
  global: readonly FlagSpec[],
): CommandModule {
  const program: CommandSpec = {
    usage: "zalgo",
    summary: "",
    examples: [],
    flags: [["-V, --version", "print the version"]],
    commands: [...commands, { usage: "help", summary: "show a command's flags", examples: [] }],
  };
  const contexts = contextsOf(program, [...global, ["-h, --help", "show the arguments and flags"]]);
  return {
    async run({ args: [shell = ""], flags, io }: Invocation) {
      const script = SCRIPTS.get(shell);
      if (!script)
        throw usageError(
          `There is no completion for "${printable(shell)}"`,
          "Use bash, zsh or fish.",
        );
      await deliver(script(contexts), flags, io);
    },
  };
}
