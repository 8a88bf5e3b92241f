// Requests are often made of instances and collections.
import { ZalgoString } from "@zalgo/common";
import { getFormat } from "@zalgo/formats";
import { expect, it } from "vitest";
import { thrown } from "../../../test/support/index.ts";
import { cleanValue, scanValue } from "../src/index.ts";

const TAGS = getFormat("tags").encode("meet at six");

class Message {
  constructor(content, more) {
    Object.assign(this, { content }, more);
  }
}

it("copies an instance only if something in it changes", () => {
  const [dirty, honest] = [new Message([{ text: `Hi${TAGS}` }]), new Message([{ text: "Hi" }])];
  Object.defineProperty(dirty, "id", { value: 7 });
  const result = cleanValue([dirty, honest]);
  expect(result[0]).toStrictEqual(honest);
  expect([result[0].id, dirty.content[0].text]).toEqual([7, `Hi${TAGS}`]);
  expect(result[1]).toBe(honest);
  expect(scanValue([dirty])).toMatchObject([{ path: [0, "content", 0, "text"] }]);
});

function formOf(entries) {
  const form = new FormData();
  for (const entry of entries) form.append(...entry);
  return form;
}

it.each([
  ["Map", (entries) => new Map(entries)],
  ["a subclass of Map", (entries) => new (class extends Map {})(entries)],
  ["Set", (entries) => new Set(entries)],
  ["FormData", formOf],
  ["URLSearchParams", (entries) => new URLSearchParams(entries)],
])("reads the entries of %s", (_, make) => {
  const dirty = make([[`a${TAGS}`, `b${TAGS}`]]);
  const result = cleanValue(dirty);
  expect([...result]).toEqual([["a", "b"]]);
  expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(dirty));
  expect(scanValue(dirty)).toHaveLength(2);
  expect(cleanValue(result)).toBe(result);
});

it("refuses to merge two keys of a collection, but keeps a repeated one", () => {
  expect(
    thrown(() =>
      cleanValue(
        new Map([
          ["a", 1],
          [`a${TAGS}`, 2],
        ]),
      ),
    ).code,
  ).toBe("duplicate-key");
  expect(String(cleanValue(new URLSearchParams(`a=1&a=2${TAGS}`)))).toBe("a=1&a=2");
});

it("leaves a ZalgoString, a date and binary data as they are", () => {
  for (const value of [new ZalgoString("some words"), new Date(), Buffer.from(TAGS)])
    expect(cleanValue(new Message(TAGS, { value })).value).toBe(value);
});

it("keeps a cycle through an instance, with nothing dirty in it", () => {
  const request = { messages: [] };
  request.messages.push(new Message(`Hi${TAGS}`, { request }));
  const result = cleanValue(request);
  expect(result.messages[0].content).toBe("Hi");
  expect(result.messages[0].request).toBe(result);
});

it("follows a long chain of instances", () => {
  let chain = new Message(TAGS);
  for (let i = 0; i < 20_000; i++) chain = new Message(chain);
  expect(scanValue(chain)).toHaveLength(1);
  expect(scanValue(cleanValue(chain))).toEqual([]);
});
