// Apart from the parser, so that the public types need none of its types.

/** The syntax that a file is written in. */
export type Language = "js" | "jsx" | "ts" | "tsx";

/** The language of a file, by its name, or by a query such as `?vue&lang.ts`. */
export function languageOf(id: string): Language {
  const extension = /\.[cm]?(tsx?)$/i;
  // Many projects keep JSX in .js files, and all JavaScript is valid JSX.
  return ((extension.exec(id) ?? extension.exec(id.replace(/\?.*/, "")))?.[1]?.toLowerCase() ??
    "jsx") as Language;
}
