// Gives each case that it is sent to every row of the table, and replies with what went wrong.
import { parentPort, workerData } from "node:worker_threads";
import { ZalgoError } from "@zalgo/common";
import { getFormat } from "@zalgo/formats";
import { inputOf } from "./source.mjs";
import { loadRows } from "./table.mjs";

const rows = await loadRows();
/** The number of calls so far, and the index of the current row. The watchdog reads both. */
const { progress } = workerData;

// Most calls throw, and a stack trace would take longer than the call.
Error.stackTraceLimit = process.env.STACKS ? 10 : 0;

/** Waits for a promise and reads a stream or a generator, because those do their work late. */
async function finish(pending, depth = 0) {
  const result = await pending;
  if (result instanceof ReadableStream) for await (const chunk of result) void chunk;
  else if (typeof result?.next === "function") for (const item of result) void item;
  else if (Array.isArray(result) && depth === 0)
    for (const item of result.slice(0, 4)) await finish(item, 1);
}

/** `stringify` keeps the class of error that `JSON.stringify` throws, and adds a code to it. */
const isTyped = (error) =>
  error instanceof ZalgoError || (error instanceof TypeError && error.code === "not-json");

const DIRTY = `two\u200b\r\n words${getFormat("zw").encode("meet at six")}`;
/** The inputs for a wrong option. Some options are used only if something is found. */
const VALID = ["two words", DIRTY].map((text) => inputOf({ text }));

/** Returns the input and the options of each call that a row makes for a case. */
function argumentsFor({ form, options }, input, asOption) {
  if (!asOption) return form in input ? [[input[form], options]] : [];
  if (!options) return [];
  const each = Object.keys(options).map((key) => ({ ...options, [key]: input.value }));
  return [input.value, ...each].flatMap((wrong) => VALID.map((valid) => [valid[form], wrong]));
}

async function attempt(recipe, only) {
  const input = inputOf(recipe);
  const [faults, times] = [[], {}];
  for (const [index, row] of rows.entries()) {
    if (only && !row.name.match(only)) continue;
    Atomics.store(progress, 1, index);
    for (const given of argumentsFor(row, input, recipe.asOption)) {
      Atomics.add(progress, 0, 1);
      const start = performance.now();
      try {
        await finish(row.call(row.exported, ...given));
      } catch (error) {
        if (!isTyped(error)) faults.push(`${row.name} threw ${error?.stack ?? error}`);
      }
      if (recipe.count) times[row.name] = performance.now() - start;
    }
  }
  return { faults, times };
}

parentPort.on("message", async ({ recipe, only }) =>
  parentPort.postMessage(await attempt(recipe, only)),
);
parentPort.postMessage(rows.map(({ name }) => name));
