import { ZalgoString } from "@zalgo/common";
import { customType, pgTable, serial } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { wire } from "./wire.js";

/** @import { CustomTypeParams } from "drizzle-orm/pg-core" */

/** @type {CustomTypeParams<{ data: ZalgoString, driverData: string }>} */
const zalgoText = {
  dataType: () => 'text COLLATE "C"',
  toDriver: (value) => value.toSealed(),
  fromDriver: (text) => ZalgoString.parse(text, { requireSealed: true }),
};

/** @type {CustomTypeParams<{ data: { by: ZalgoString, text: ZalgoString }[] }>} */
const zalgoJson = {
  dataType: () => "jsonb",
  toDriver: wire.stringify,
  fromDriver: wire.deserialize,
};

export const notes = pgTable("notes", {
  id: serial().primaryKey(),
  title: customType(zalgoText)().notNull(),
  replies: customType(zalgoJson)().notNull(),
});

// The table is temporary, so that the example leaves nothing behind. It needs a single connection.
export const db = drizzle(postgres({ max: 1 }));
await db.execute(
  'CREATE TEMPORARY TABLE notes (id serial PRIMARY KEY, title text COLLATE "C", replies jsonb)',
);
