// A Stryker plugin. Tests check an error's code and place, not its wording.

/** @typedef {{ isStringLiteral(): boolean, isTemplateLiteral(): boolean, toString(): string }} Path */

/** The plugins that Stryker loads from this file. */
export const strykerPlugins = [
  {
    kind: "Ignore",
    name: "messages",
    value: {
      /** @param {Path} path */
      shouldIgnore(path) {
        const isText = path.isStringLiteral() || path.isTemplateLiteral();
        return isText && /[a-z] [a-z]/i.test(String(path)) ? "It is a message." : undefined;
      },
    },
  },
];
