// Writes the API reference. The packages must be built first.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.mjs";
import { generatedPages } from "./generated.mjs";

for (const [path, text] of await generatedPages()) writeFileSync(join(root, path), text);
