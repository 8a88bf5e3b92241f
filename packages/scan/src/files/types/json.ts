import { json as layer } from "../../layers/json.ts";
import type { TextType } from "./type.ts";

/** A comment may come first. A log line can also start with a bracket, so a first item that is no string must be complete. */
const OPENING =
  /^\s*(?:(?:\/\/|#).*[\r\n]\s*)?(?:\[\s*)*(?:\{\s*["}]|\[\s*(?:["\]]|(?:[\d.eE+-]+|true|false|null)\s*[,\]]))/;

/** JSON, JSON Lines and notebooks. */
export const json: TextType = {
  name: "json",
  recognizes: ({ name, start }) =>
    /\.(?:json[l5c]?|ndjson|ipynb)$/i.test(name) || OPENING.test(start(128)),
  layer,
};
