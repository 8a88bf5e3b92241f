// Runs the checks in a runtime that can load the packages itself, and prints the report.
import { checkVectors } from "./checks.js";
import { allVectors } from "./vector-files.js";

console.log(JSON.stringify(await checkVectors(allVectors())));
