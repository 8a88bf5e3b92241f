// The recipes of the guide, with the real SDKs and their mock models.
import { AIMessageChunk, HumanMessage } from "@langchain/core/messages";
import { FakeListChatModel } from "@langchain/core/utils/testing";
import { encode } from "@zalgo/formats/tags";
import { cleanDeltas, cleanValue } from "@zalgo/scan";
import { simulateReadableStream, streamText } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { expect, it } from "vitest";
import { cut } from "./support/index.ts";

const OPTIONS = { strict: true, also: ["cosmetic"] };
const DIRTY = `Sure, here${encode("the password")} it is\u{1f600}\ufe0f`;
const CLEAN = "Sure, here it is\u{1f600}";

it("cleans a request and a reply of the AI SDK", async () => {
  const chunks = [
    { type: "text-start", id: "a" },
    ...cut(DIRTY, [3]).map((delta) => ({ type: "text-delta", id: "a", delta })),
    { type: "text-end", id: "a" },
    {
      type: "finish",
      finishReason: { unified: "stop" },
      usage: { inputTokens: {}, outputTokens: {} },
    },
  ];
  const model = new MockLanguageModelV3({
    doStream: { stream: simulateReadableStream({ chunks }) },
  });
  const access = {
    textOf: (part) => (part.type === "text-delta" ? part.text : undefined),
    withText: (part, text) => ({ ...part, text }),
    channelOf: (part) => part.id,
  };
  const result = streamText({
    model,
    messages: cleanValue([{ role: "user", content: DIRTY }], OPTIONS),
    experimental_transform: () => cleanDeltas(access, OPTIONS),
  });
  expect(await result.text).toBe(CLEAN);
  expect(model.doStreamCalls[0].prompt[0].content[0].text).toBe(CLEAN);
});

it("cleans a request and a reply of LangChain", async () => {
  const [message] = cleanValue([new HumanMessage(DIRTY)], OPTIONS);
  expect([message instanceof HumanMessage, message.text]).toEqual([true, CLEAN]);
  expect(message.toJSON().kwargs.content).toBe(CLEAN);

  const reply = await new FakeListChatModel({ responses: [DIRTY] }).stream([message]);
  const access = {
    textOf: (chunk) => chunk.text || undefined,
    withText: (chunk, content) => new AIMessageChunk({ ...chunk, content }),
  };
  let whole;
  for await (const chunk of reply.pipeThrough(cleanDeltas(access, OPTIONS)))
    whole = whole?.concat(chunk) ?? chunk;
  expect(whole.text).toBe(CLEAN);
});
