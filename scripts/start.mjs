// `npm start -- ARGS`: set up, then be the `zalgo` binary.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, root } from "./workspace.mjs";

build("--filter=@zalgo/cli");
// npm runs scripts in the checkout, but the user's paths start where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(join(root, "packages/cli/dist/zalgo.cjs")).href);
