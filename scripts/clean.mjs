// tsc leaves the output of a deleted source behind, and it would end up in a tarball.
import { rmSync } from "node:fs";

rmSync("dist", { recursive: true, force: true });
