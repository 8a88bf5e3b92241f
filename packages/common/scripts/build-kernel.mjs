// Assembles kernel.wat and embeds it in a module, so that nothing is fetched or read at run time.
import { readFileSync, writeFileSync } from "node:fs";
import loadWabt from "wabt";

const folder = new URL("../src/kernel/", import.meta.url);
const wabt = await loadWabt();
const kernel = wabt.parseWat("kernel.wat", readFileSync(new URL("kernel.wat", folder), "utf8"));
kernel.validate();
const base64 = Buffer.from(kernel.toBinary({}).buffer).toString("base64");
writeFileSync(
  new URL("binary.generated.ts", folder),
  `/** kernel.wat, assembled, in Base64. */\nexport const KERNEL_BINARY: string = "${base64}";\n`,
);
