import { initTRPC, TRPCError } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { zalgoString } from "@zalgo/serde/zod";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { db, notes } from "./database.js";
import { transformer } from "./wire.js";

const t = initTRPC.create({ transformer });
const sealed = zalgoString({ requireSealed: true });

export const router = t.router({
  create: t.procedure.input(z.object({ title: sealed })).mutation(({ input }) =>
    db
      .insert(notes)
      .values({ ...input, replies: [] })
      .returning({ id: notes.id }),
  ),

  reply: t.procedure
    .input(z.object({ id: z.int32(), by: sealed, text: sealed }))
    .mutation(({ input: { id, ...reply } }) =>
      db.transaction(async (tx) => {
        const [note] = await tx.select().from(notes).where(eq(notes.id, id)).for("update");
        if (!note) throw new TRPCError({ code: "NOT_FOUND" });
        note.replies.push(reply);
        await tx.update(notes).set(note).where(eq(notes.id, id));
      }),
    ),

  list: t.procedure.query(() => db.select().from(notes)),
});

const server = createHTTPServer({ router });
server.listen(0, "127.0.0.1", () => process.send?.(server.address()));
