// A reply arrives as events, whose text is split anywhere.
import { getFormat } from "@zalgo/formats";
import fc from "fast-check";
import { expect, it } from "vitest";
import { sampleOf } from "../../../test/support/effort.ts";
import { cut, outputOf } from "../../../test/support/index.ts";
import { clean, cleanDeltas } from "../src/index.ts";

const access = { textOf: ({ text }) => text, withText: (event, text) => ({ ...event, text }) };
const byId = { ...access, channelOf: ({ id }) => id };
const REPLIES = ["tags", "zw", "zwc"].map((name) =>
  getFormat(name).encode("meet at six", { cover: "Sure, here it is" }),
);
const textIn = (events, id) =>
  events.map((event) => (event.id === id ? (event.text ?? "") : "")).join("");
const others = (events) => events.filter(({ text }) => text === undefined);

it("cleans interleaved replies, and keeps the other events in order", () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 9 }),
      fc.infiniteStream(fc.nat(3)),
      async (size, turns) => {
        const queues = REPLIES.map((reply, id) => [
          { id },
          ...cut(reply, [size]).map((text) => ({ id, text })),
          { id, isEnd: true },
        ]);
        const events = [];
        for (let turn = 0; queues.some(({ length }) => length > 0); turn++)
          events.push(queues[(turn + turns.next().value) % 4]?.shift() ?? { ping: turn });
        const result = await outputOf(cleanDeltas(byId), events);
        expect(others(result)).toEqual(others(events));
        for (const [id, reply] of REPLIES.entries()) {
          expect(textIn(result, id)).toBe(clean(reply));
          expect(result.findLast((event) => event.id === id).isEnd).toBe(true);
        }
      },
    ),
    { seed: 1, numRuns: sampleOf(200) },
  ));

it("lets a ping pass the text that is held", async () =>
  expect(
    await outputOf(cleanDeltas(byId), [{ id: 1, text: "a b" }, { ping: 1 }, { id: 1 }]),
  ).toEqual([{ id: 1, text: "a " }, { ping: 1 }, { id: 1, text: "b" }, { id: 1 }]));

it("without channels, lets no event cut a payload or pass the last word", async () => {
  const events = cut(REPLIES[1], [1]).flatMap((text, ping) => [{ text }, { ping }]);
  const result = await outputOf(cleanDeltas(access), events);
  expect([textIn(result), others(result)]).toEqual([clean(REPLIES[1]), others(events)]);
  expect(result.at(-1)).toBe(events.at(-1));
});

it("without channels, holds at most 1,000 events", async () => {
  const pings = Array.from({ length: 1001 }, (_, ping) => ({ ping }));
  const result = await outputOf(cleanDeltas(access), [{ text: "a" }, ...pings, { text: "b" }]);
  expect(result.filter(({ text }) => text !== "")).toEqual([
    { text: "a" },
    ...pings,
    { text: "b" },
  ]);
});

it("limits the channels that are open", async () => {
  const deltas = Array.from({ length: 1001 }, (_, id) => ({ id, text: "a" }));
  await expect(outputOf(cleanDeltas(byId), deltas)).rejects.toMatchObject({
    code: "too-many-channels",
  });
  expect(
    await outputOf(
      cleanDeltas(byId),
      deltas.flatMap((delta) => [delta, { id: delta.id }]),
    ),
  ).toHaveLength(3003);
});
