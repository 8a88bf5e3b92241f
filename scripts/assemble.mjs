// Assembles each NAME.wat of a package and embeds it in NAME.generated.ts, so that nothing is
// fetched or read at run time.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import loadWabt from "wabt";

const wabt = await loadWabt();
for (const name of readdirSync("src", { recursive: true, encoding: "utf8" })) {
  if (!name.endsWith(".wat")) continue;
  const module = wabt.parseWat(name, readFileSync(join("src", name), "utf8"));
  module.validate();
  const base64 = Buffer.from(module.toBinary({}).buffer).toString("base64");
  writeFileSync(
    join("src", name.replace(/wat$/, "generated.ts")),
    `/** ${basename(name)}, assembled, in Base64. */\nexport const BINARY: string = "${base64}";\n`,
  );
}
