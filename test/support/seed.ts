import fc from "fast-check";
import { isLong } from "./effort.ts";

fc.configureGlobal({ seed: Number(process.env.SEED ?? 20), numRuns: isLong ? 200 : 40 });
