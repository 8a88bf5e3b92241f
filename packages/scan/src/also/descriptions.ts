import type { AnyCheck } from "../finding.ts";

/** What each value of the option `also` finds, in a few words. */
export const CHECK_DESCRIPTIONS: Readonly<Record<AnyCheck, string>> = {
  escaped: "hidden characters written as entities or escapes",
  "white-space": "snow, varied spaces and very wide gaps",
  lookalike: "look-alike letters from other scripts",
  "private-use": "private-use characters that decode to text",
  trailing: "data after the end of a picture",
  control: "control characters and ANSI escape sequences",
  archives: "what is hidden inside archives and documents",
  citations: "citation markers from chat assistants",
  spaces: "no-break and fixed-width spaces, even in real typography",
  bom: "a byte order mark at the start of a UTF-8 file",
  cosmetic: "invisible characters that change neither words nor joining",
};
