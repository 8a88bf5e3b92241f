// Tries each line of the manual's table of frameworks with the real package. The test of the docs
// also checks the types of this file.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createORPCClient } from "@orpc/client";
import { RPCLink } from "@orpc/client/fetch";
import { os, type RouterClient } from "@orpc/server";
import { RPCHandler } from "@orpc/server/fetch";
import { ZalgoString } from "@zalgo/common";
import { createTransformer } from "@zalgo/serde/json";
import { parse, stringify } from "devalue";
import Fastify from "fastify";
import { fromJSON, serialize, toJSON, toJSONAsync } from "seroval";
import ts from "typescript";
import { expect, it, onTestFinished } from "vitest";

const seal = (value: unknown) => ZalgoString.is(value) && value.toSealed();
const unseal = (text: string) => ZalgoString.parse(text, { requireSealed: true });

const wire = createTransformer({ sealed: true, requireSealed: true });
const name = new ZalgoString("Alice");
const value = { names: [name, new ZalgoString()], at: new Date(0) };

const page = readFileSync(join(import.meta.dirname, "../docs/serialisation.md"), "utf8");
const section = /^## Other frameworks[^]*?^## /m.exec(page)![0];

it("has each line of the manual here", () => {
  const essence = (code: string) => code.replace(/^export |[\s,]/g, "");
  const lastCells = section.match(/[^|\n]+(?=\|$)/gm)!.join();
  const lines = [
    ...lastCells.split("`").filter((_, i) => i % 2 === 1),
    ...section.match(/^export const (un)?seal.*/gm)!,
  ];
  expect(lines.length).toBe(10);
  const source = essence(readFileSync(import.meta.filename, "utf8"));
  for (const line of lines) expect(source).toContain(essence(line));
});

it("devalue", () => {
  expect(() => stringify(value)).toThrow();
  const text = stringify(value, { ZalgoString: seal }).normalize("NFC");
  expect(parse(text, { ZalgoString: unseal })).toStrictEqual(value);
});

it("seroval", async () => {
  // Outside this folder, the example would load another copy of the class.
  const folder = mkdtempSync(join(import.meta.dirname, ".example-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [, file, source] of section.matchAll(/^```ts file=(\w+)\.mts\n([^]*?)^```/gm))
    writeFileSync(join(folder, `${file}.mjs`), ts.transpile(source!, { target: 99, module: 99 }));
  const { plugins } = await import(join(folder, "plugins.mjs"));

  expect(() => toJSON(value)).toThrow();
  for (const json of [toJSON(value, { plugins }), await toJSONAsync(value, { plugins })])
    expect(fromJSON(json, { plugins })).toStrictEqual(value);
  const script = new Function("unseal", `return ${serialize(value, { plugins })}`);
  expect(script(unseal)).toStrictEqual(value);
});

it("oRPC", async () => {
  const router = { echo: os.handler(({ input }) => input) };
  function echoed(options: ConstructorParameters<typeof RPCHandler>[1] & {}) {
    const { customJsonSerializers } = options;
    const handler = new RPCHandler(router, { customJsonSerializers });
    const fetch = async (request: Request) => (await handler.handle(request)).response!;
    const link = new RPCLink({ url: "http://localhost", fetch, customJsonSerializers });
    return createORPCClient<RouterClient<typeof router>>(link).echo(value);
  }
  expect(await echoed({})).toEqual({ ...value, names: [`${name}`, "E"] });
  const options = {
    customJsonSerializers: [
      { type: 90, condition: ZalgoString.is, serialize: seal, deserialize: unseal },
    ],
  };
  expect(await echoed(options)).toStrictEqual(value);
});

it("Fastify", async () => {
  const message = { method: "POST", url: "/", body: wire.serialize({ name }) as object } as const;
  const echoing = () => Fastify().post("/", async (request) => wire.deserialize(request.body));
  expect((await echoing().inject(message)).json()).toEqual({ name: `${name}` });
  const app = Fastify();
  app.setReplySerializer(wire.stringify);
  app.post("/", async (request) => wire.deserialize(request.body));
  expect((await app.inject(message)).body).toBe(wire.stringify({ name }));
});

it("structuredClone", () => {
  const copy = structuredClone(name);
  expect(copy).toStrictEqual({ cluster: `${name}` });
  expect(ZalgoString.parse(copy)).toStrictEqual(name);
});
