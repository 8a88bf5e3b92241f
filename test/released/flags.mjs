import { execFileSync } from "node:child_process";

/** Each command of a binary, with its flags, as its help lists them. `<>` stands for a value. */
export function flagsOf(bin, command = []) {
  const help = String(execFileSync(process.execPath, [bin, ...command, "--help"]));
  const flags = [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?/gm)].flatMap(
    ([, short, long, value]) =>
      [short, long].filter(Boolean).map((flag) => (value ? `${flag} <>` : flag)),
  );
  const listed = help
    .replace(/^(?:Checks for|Examples:)[^]*/m, "")
    .matchAll(/^ {2}(?!help)([a-z]+) /gm);
  const children = [...listed].map(([, name]) => flagsOf(bin, [...command, name]));
  return Object.assign({ [["zalgo", ...command].join(" ")]: flags }, ...children);
}
