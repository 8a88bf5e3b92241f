// Run this with `npm start`. It needs a PostgreSQL server, which PGHOST, PGUSER and so on name.
import { fork } from "node:child_process";
import { once } from "node:events";
import { createTRPCClient, httpLink } from "@trpc/client";
import { ZalgoString } from "@zalgo/common";
import type { router } from "./server.js";
import { transformer } from "./wire.js";

const server = fork(new URL("server.ts", import.meta.url));
server.once("exit", (status) => {
  if (status) console.error("The server stopped. Set PGHOST and PGUSER to reach a PostgreSQL.");
});
try {
  const [{ port }] = await once(server, "message");
  const client = createTRPCClient<typeof router>({
    links: [httpLink({ url: `http://127.0.0.1:${port}`, transformer })],
  });

  for (const { id } of await client.create.mutate({ title: new ZalgoString("Lunch?") })) {
    await client.reply.mutate({ id, by: new ZalgoString("Alice"), text: new ZalgoString("Yes") });
    await client.reply.mutate({ id, by: new ZalgoString("Bob"), text: new ZalgoString("At 1") });
  }
  for (const { title, replies, created } of await client.list.query())
    console.log(title, replies, created instanceof Date);

  const plain = new ZalgoString("Dinner?").toString();
  await client.create.mutate({ title: plain }).catch(({ data }) => console.log(data.code));
} finally {
  server.kill();
}
