// `npm start -- ARGS` installs and builds if necessary, and then runs the CLI.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, root } from "./workspace.mjs";

build("--filter=@zalgo/cli");
// npm runs scripts in the checkout, but the user's paths are relative to their own folder.
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(join(root, "packages/cli/dist/zalgo.cjs")).href);
