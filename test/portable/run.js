import { readFileSync } from "node:fs";
import { checkVectors } from "./checks.js";

const load = (name) =>
  JSON.parse(readFileSync(new URL(`../vectors/${name}.json`, import.meta.url), "utf8"));
console.log(JSON.stringify(await checkVectors(load)));
