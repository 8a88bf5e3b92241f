// Shows how the time of every public function grows with its input: npm run bench:growth -- [RANDOM]
// It tries each long case, or that many random repetitions, at one size and at ten times that.
import fc from "fast-check";
import { arbitraries, longCases, printed } from "./source.mjs";
import { Watchdog } from "./watchdog.mjs";

const SIZE = 10_000;
/** Below this many milliseconds for the larger input, a ratio shows only noise. */
const MEASURABLE = 50;
/** A call whose time grows more than this is measured again, at ten times both sizes. */
const SUSPICIOUS = 20;

const watchdog = new Watchdog(30);
const numRuns = Number(process.argv[2] ?? 0);
const random = fc.sample(arbitraries(SIZE).repetitions, {
  seed: Number(process.env.SEED ?? 20),
  numRuns,
});

/** Returns the growth of each row whose time can be measured. */
async function growthOf(recipe, count, only) {
  const small = await watchdog.attempt({ ...recipe, count }, only);
  const large = await watchdog.attempt({ ...recipe, count: 10 * count }, only);
  for (const fault of [...small.faults, ...large.faults]) console.log(printed(recipe), fault);
  return Object.entries(large.times)
    .filter(([, time]) => time > MEASURABLE)
    .map(([name, time]) => ({
      name,
      recipe,
      time,
      size: 10 * count,
      ratio: time / small.times[name],
    }));
}

const results = [];
for (const recipe of numRuns > 0 ? random : longCases(SIZE)) {
  for (const result of await growthOf(recipe, SIZE)) {
    // Work that starts at some size, or a pause of the collector, also gives one high ratio.
    const only = result.name.replace(/[()]/g, ".");
    results.push(
      ...(result.ratio > SUSPICIOUS ? await growthOf(recipe, 10 * SIZE, only) : [result]),
    );
  }
}
await watchdog.stop();

const line = ({ name, recipe, time, size, ratio }) =>
  `${ratio.toFixed(1)} times, ${((1000 * time) / size).toFixed(1)} us for each unit: ${name} ${printed(recipe)}`;
results.sort((a, b) => b.ratio - a.ratio);
console.log(
  `${results.length} calls measured. The median grew ${results[results.length >> 1].ratio.toFixed(1)} times.`,
);
console.log(["The most growth:", ...results.slice(0, 20).map(line)].join("\n"));
results.sort((a, b) => b.time / b.size - a.time / a.size);
console.log(["The slowest:", ...results.slice(0, 5).map(line)].join("\n"));
