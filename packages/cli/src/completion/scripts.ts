// Writes a completion script for each shell. Each has all its words in it, so that it starts no process.
import type { CommandSpec, FlagSpec } from "../command.ts";

interface Flag {
  readonly names: readonly string[];
  readonly description: string;
  readonly takesValue: boolean;
  readonly values: readonly string[] | undefined;
}

/** What can follow some commands, such as `zalgo typos encode`. */
export interface Context {
  /** Those commands, joined by spaces. It starts with `zalgo`. */
  readonly path: string;
  readonly flags: readonly Flag[];
  /** The commands or values that can come next, with their descriptions. If there are none, files can. */
  readonly words: readonly (readonly [word: string, description: string])[];
}

const nameOf = ({ usage }: CommandSpec): string => usage.split(" ", 1)[0]!;

function flagOf([flags, description, more]: FlagSpec): Flag {
  const [names = "", value] = flags.split(" <");
  const choices = value?.includes("|") ? value.slice(0, -1).split("|") : undefined;
  return {
    names: names.split(", "),
    description,
    takesValue: !!value,
    values: more?.values ?? choices,
  };
}

/** Returns the context after `command`, and after each command below it. */
export function contextsOf(
  command: CommandSpec,
  global: readonly FlagSpec[],
  parent = "",
): Context[] {
  const { flags = [], commands = [], values = [] } = command;
  const path = `${parent} ${nameOf(command)}`.trim();
  const words = [
    ...commands.map((each) => [nameOf(each), each.summary] as const),
    ...values.map((value) => [value, ""] as const),
  ];
  return [
    { path, flags: [...flags, ...global].map(flagOf), words },
    ...commands.flatMap((each) => contextsOf(each, global, path)),
  ];
}

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
const pathsOf = (contexts: readonly Context[]): string[] =>
  contexts.map(({ path }) => quoted(path));

/** Returns the branches of a `case` on `$context $previous`, one for each flag that takes a value. */
function valueCases(contexts: readonly Context[], action: (values: string) => string): string {
  const cases = contexts.flatMap(({ path, flags }) =>
    flags
      .filter(({ takesValue }) => takesValue)
      .map(({ names, values = [] }) => {
        const patterns = names.map((name) => quoted(`${path} ${name}`));
        return `    ${patterns.join("|")}) ${action(values.join(" "))}; return ;;`;
      }),
  );
  return cases.join("\n");
}

function bash(contexts: readonly Context[]): string {
  const offer = (words: string): string => `COMPREPLY=($(compgen -W '${words}' -- "$current"))`;
  const cases = contexts.map(({ path, flags, words }) => {
    const [names, next] = [flags.flatMap((flag) => flag.names), words.map(([word]) => word)];
    return `    '${path} -'*) ${offer(names.join(" "))} ;;\n    '${path} '*) ${offer(next.join(" "))} ;;`;
  });
  return `_zalgo() {
  local context=zalgo word current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]}
  # Bash splits --flag=value into three words.
  if [[ $current == = ]]; then current=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case "$context $word" in ${pathsOf(contexts).join("|")}) context+=" $word" ;; esac
  done
  case "$context $previous" in
${valueCases(contexts, offer)}
  esac
  case "$context $current" in
${cases.toReversed().join("\n")}
  esac
}
complete -o default -F _zalgo zalgo
`;
}

function zsh(contexts: readonly Context[]): string {
  const offer = (pairs: readonly (readonly string[])[]): string =>
    pairs.length === 0
      ? "_files"
      : `offers=(${pairs.map((pair) => quoted(pair.filter(Boolean).join(":"))).join(" ")}); _describe zalgo offers`;
  const cases = contexts.map(({ path, flags, words }) => {
    const names = flags.flatMap(({ names, description }) =>
      names.map((name) => [name, description]),
    );
    return `    '${path} -'*) ${offer(names)} ;;\n    '${path} '*) ${offer(words)} ;;`;
  });
  return `#compdef zalgo
_zalgo() {
  local context=zalgo word previous=$words[CURRENT-1] offers
  if compset -P '--*='; then previous=\${words[CURRENT]%%=*}; fi
  for word in "\${(@)words[2,CURRENT-1]}"; do
    case "$context $word" in ${pathsOf(contexts).join("|")}) context+=" $word" ;; esac
  done
  case "$context $previous" in
${valueCases(contexts, (values) => (values ? `compadd -- ${values}` : "_files"))}
  esac
  case "$context $words[CURRENT]" in
${cases.toReversed().join("\n")}
  esac
}
# The script is either loaded from fpath as the function itself, or sourced.
if [[ $funcstack[1] == _zalgo ]]; then _zalgo "$@"; else compdef _zalgo zalgo; fi
`;
}

function fish(contexts: readonly Context[]): string {
  const lines = contexts.flatMap(({ path, flags, words }) => {
    const start = `complete -c zalgo -n "__zalgo_is_after '${path}'"`;
    return [
      ...words.map(([word, description]) => `${start} -f -a ${word} -d ${quoted(description)}`),
      ...flags.map(({ names, description, takesValue, values }) => {
        const options = names.map((name) =>
          name.replace(/^--?/, (dashes) => (dashes === "-" ? "-s " : "-l ")),
        );
        const value = values ? ` -x -a '${values.join(" ")}'` : takesValue ? " -r" : "";
        return `${start} ${options.join(" ")}${value} -d ${quoted(description)}`;
      }),
    ];
  });
  return `function __zalgo_is_after
    set -l context zalgo
    for word in (commandline -opc)[2..]
        contains -- "$context $word" ${pathsOf(contexts).join(" ")}; and set context "$context $word"
    end
    test $context = $argv[1]
end
${lines.join("\n")}
`;
}

/** The function that writes the script for each shell. */
export const SCRIPTS = new Map(Object.entries({ bash, zsh, fish }));
