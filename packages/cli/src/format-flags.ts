// The formats' options as flags. They come from the registry, so a new format needs nothing here.
import { formats, type Format, type OptionSpec, type OptionValues } from "@zalgo/formats";
import { usageError } from "./errors.ts";

type Direction = "encode" | "decode";

const optionsFor = ({ options }: Format, direction: Direction): OptionSpec[] =>
  options.filter(({ only = direction }) => only === direction);

function allOptions(direction: Direction): OptionSpec[] {
  const all = formats.flatMap((format) => optionsFor(format, direction));
  return [...new Map(all.map((option) => [option.name, option])).values()];
}

/** The formats that have the option `name`. */
function formatsWith(name: string): Format[] {
  return formats.filter(({ options }) => options.some((option) => option.name === name));
}

/** The flags and their help. */
export function formatFlags(direction: Direction): [flags: string, description: string][] {
  return allOptions(direction).map(({ name, type, choices, description }) => {
    const value = type === "boolean" ? "" : ` <${choices?.join("|") ?? "text"}>`;
    const [only, ...others] = formatsWith(name);
    return [
      `--${name}${value}`,
      others.length === 0 ? `${only!.name}: ${description}` : description,
    ];
  });
}

/** The format that a flag among `flags` belongs to, if there is such a flag. */
export function formatImpliedBy(flags: object, direction: Direction): Format | undefined {
  const option = allOptions(direction).find(({ name }) => name in flags);
  return option && formatsWith(option.name)[0];
}

/** Refuses `flag` unless `format` has the option `name`. */
export function checkApplies(format: Format, name: string, flag = `--${name}`): void {
  const users = formatsWith(name);
  if (users.includes(format)) return;
  const remedy = `It is for --format ${users.map((user) => user.name).join(", ")}.`;
  throw usageError(`${flag} does not apply to ${format.name}`, remedy);
}

/** The options for `format` that `flags` give. */
export function optionsFrom(flags: object, format: Format, direction: Direction): OptionValues {
  const given = allOptions(direction).filter(({ name }) => name in flags);
  return Object.fromEntries(
    given.map(({ name, choices }) => {
      checkApplies(format, name);
      const value = Reflect.get(flags, name) as string | boolean;
      const choice = choices?.find((candidate) => String(candidate) === value);
      if (choices && choice === undefined)
        throw usageError(`--${name} has no such value`, `Use ${choices.join(", ")}.`);
      return [name, choice ?? value];
    }),
  );
}
