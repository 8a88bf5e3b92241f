import { ZalgoString } from "@zalgo/common";
import { customType, pgTable, serial, timestamp } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { wire } from "./wire.js";

// A text column holds plain clusters, so that equal values are equal in SQL too.
const zalgoText = customType<{ data: ZalgoString; driverData: string }>({
  dataType: () => 'text COLLATE "C"',
  toDriver: (value) => value.toString(),
  fromDriver: (text) => ZalgoString.parse(text),
});

const zalgoJson = customType<{ data: { by: ZalgoString; text: ZalgoString }[] }>({
  dataType: () => "jsonb",
  toDriver: wire.stringify,
  fromDriver: wire.deserialize,
});

/** The one table. */
export const notes = pgTable("notes", {
  id: serial().primaryKey(),
  title: zalgoText().notNull(),
  replies: zalgoJson().notNull(),
  created: timestamp().notNull().defaultNow(),
});

// The table is temporary, so that the example leaves nothing behind. It needs a single connection.
export const db = drizzle(postgres({ max: 1 }));
await db.execute(
  `CREATE TEMPORARY TABLE notes (
    id serial PRIMARY KEY, title text COLLATE "C", replies jsonb, created timestamp DEFAULT now()
  )`,
);
