// Finds the markers that chat assistants put around a citation. Their own page draws a link there,
// and a copied or streamed reply keeps the marker.
import { matches, reaching, type Check } from "./check.ts";

/** An opening character, a name, and arguments. Icon fonts use the same characters, but not so. */
const OPENED = "\\ue200[a-z_]{2,32}(?:\\ue202[^\\ue200\\ue201]{0,4000})?";

/** The check `citations`. */
export const citations: Check = {
  suspect: "\\ue200",
  find: (text) =>
    matches(text, new RegExp(`${OPENED}\\ue201`, "g")).map((span) => ({
      kind: "private-use",
      spans: [span],
    })),
  reach: (text) => reaching(matches(text, new RegExp(`${OPENED}$`, "g")), 1),
};
