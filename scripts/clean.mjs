// tsc keeps the output of a deleted source file, which would end up in a tarball.
import { rmSync } from "node:fs";

rmSync("dist", { recursive: true, force: true });
