// Tries random hostile input for a while: npm run fuzz -- [MINUTES]
// With 0 minutes, it tries every string of up to four awkward units instead.
import fc from "fast-check";
import { faultsOfCommands } from "./commands.mjs";
import { arbitraries, printed, shortStrings } from "./source.mjs";
import { Watchdog } from "./watchdog.mjs";

const minutes = Number(process.argv[2] ?? 20);
const KINDS = Object.values(arbitraries(10_000));
const BATCH = 10;
const watchdog = new Watchdog(20);
let cases = 0;

function report(fault) {
  console.log(fault);
  process.exitCode = 1;
}

async function attempt(recipe) {
  cases++;
  for (const fault of (await watchdog.attempt(recipe)).faults)
    report(`${printed(recipe)} ${fault}`);
}

if (minutes === 0) for (const text of shortStrings(4)) await attempt({ text });
const end = Date.now() + 60_000 * minutes;
for (let seed = Number(process.env.SEED ?? 20) << 20; Date.now() < end; seed++) {
  // A long case takes far more time than a short one, so a batch has fewer of them.
  const recipes = KINDS.flatMap((kind) => fc.sample(kind, { seed, numRuns: 10 * BATCH })).filter(
    ({ count = 0 }, index) => count < 10_000 || index % BATCH === 0,
  );
  for (const recipe of recipes) await attempt(recipe);
  faultsOfCommands(recipes.filter(({ shape }) => !shape)).forEach(report);
}
console.log(`${cases} cases, ${watchdog.calls} calls`);
await watchdog.stop();
