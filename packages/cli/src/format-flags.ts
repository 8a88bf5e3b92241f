// Turns the formats' options into flags. They come from the registry, so a new format needs no
// change here.
import {
  formatGroups,
  formats,
  type Format,
  type OptionSpec,
  type OptionValues,
} from "@zalgo/formats";
import type { FlagSpec } from "./command.ts";
import { usageError } from "./errors.ts";

type Direction = "encode" | "decode";

const optionsFor = ({ options }: Format, direction: Direction): OptionSpec[] =>
  options.filter(({ only = direction, confidential }) => only === direction && !confidential);

function allOptions(direction: Direction): OptionSpec[] {
  const all = formats.flatMap((format) => optionsFor(format, direction));
  return [...new Map(all.map((option) => [option.name, option])).values()];
}

/** Returns the option of `format` that is called `name`, if it has one. */
export function optionOf({ options }: Format, name: string): OptionSpec | undefined {
  return options.find((option) => option.name === name);
}

function formatsWith(name: string): Format[] {
  return formats.filter((format) => optionOf(format, name));
}

/** Returns the flags for all formats' options, with their help text. */
export function formatFlags(direction: Direction): FlagSpec[] {
  return allOptions(direction).map(({ name, type }) => {
    const users = formatsWith(name);
    const options = users.map((format) => optionOf(format, name)!);
    const choices = options.length === 1 ? options[0]!.choices : undefined;
    const value = type === "boolean" ? "" : ` <${choices?.join("|") ?? "text"}>`;
    const isCommon = options.length > 1 && options.every((option) => option === options[0]);
    const meanings = options.map(({ description }, i) => `${users[i]!.name}: ${description}`);
    return [
      `--${name}${value}`,
      isCommon ? options[0]!.description : meanings.join("; "),
      {
        values: choices?.map(String),
        heading: isCommon ? undefined : "Options of single formats:",
      },
    ];
  });
}

/** Splits `text` into lines that fit in 80 columns with a small indent. */
export function wrapped(text: string): string[] {
  return text.match(/\S.{0,73}(?= |$)/g)!;
}

/** Returns the list of formats for `--help`, grouped by purpose. */
export function formatAdvice(): string {
  const groups = formatGroups.map(({ title, advice, formats: members }) => {
    const names = members.map(({ name }) => name).join(", ");
    const lines = [names, advice].flatMap(wrapped);
    return `  ${title}:\n    ${lines.join("\n    ")}`;
  });
  return `\nFormats:\n${groups.join("\n")}`;
}

/** Returns the format that a format-specific flag in `flags` implies, if there is such a flag. */
export function formatImpliedBy(flags: object, direction: Direction): Format | undefined {
  const option = allOptions(direction).find(({ name }) => name in flags);
  const [only, ...others] = option ? formatsWith(option.name) : [];
  if (others.length === 0) return only;
  const remedy = `Add --format ${[only!, ...others].map(({ name }) => name).join(" or ")}.`;
  throw usageError(`Several formats have --${option!.name}`, remedy);
}

/** Throws unless `format` has the option `name`. `flag` is how the user wrote it. */
export function checkApplies(format: Format, name: string, flag = `--${name}`): void {
  const users = formatsWith(name);
  if (users.includes(format)) return;
  const remedy = `It is for --format ${users.map((user) => user.name).join(", ")}.`;
  throw usageError(`${flag} does not apply to ${format.name}`, remedy);
}

/** Converts `flags` to the options of `format`. */
export function optionsFrom(flags: object, format: Format, direction: Direction): OptionValues {
  const given = allOptions(direction).filter(({ name }) => name in flags);
  return Object.fromEntries(
    given.map(({ name }) => {
      checkApplies(format, name);
      const { choices } = optionOf(format, name)!;
      const value = Reflect.get(flags, name) as string | boolean;
      const choice = choices?.find((candidate) => String(candidate) === value);
      if (choices && choice === undefined)
        throw usageError(`The value of --${name} is not valid`, `Use ${choices.join(", ")}.`);
      return [name, choice ?? value];
    }),
  );
}
