// These types are separate from the parser, so that the public types do not depend on it.

/** The syntax that a file is written in. */
export type Language = "js" | "jsx" | "ts" | "tsx";

/** Returns the language of a file from its extension, or from a query such as `?vue&lang.ts`. */
export function languageOf(id: string): Language {
  const extension = /\.[cm]?(tsx?)$/i;
  // Many projects keep JSX in .js files, and all JavaScript is valid JSX.
  return ((extension.exec(id) ?? extension.exec(id.replace(/\?.*/, "")))?.[1]?.toLowerCase() ??
    "jsx") as Language;
}
