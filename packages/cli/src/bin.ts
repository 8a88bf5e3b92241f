#!/usr/bin/env node
import { EXIT } from "./errors.ts";
import { sayAlways } from "./io/streams.ts";
import { main } from "./main.ts";

// Node exits with 0 if it runs out of work, even in the middle of a command, and with 1 if it
// crashes. Both would pass for a result.
function failUnfinished(): void {
  process.exitCode = EXIT.badUsage;
  sayAlways(process, "The command stopped before it had finished.\nPlease report it.");
}
process.once("exit", failUnfinished);

// Pass `process` instead of its streams, because Node opens each stream on first access, which
// takes time.
void main(process.argv.slice(2), process).then((status) => {
  process.off("exit", failUnfinished);
  process.exitCode = status;
});
