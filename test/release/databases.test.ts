// What the manual says about databases, against a real PostgreSQL.
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ZalgoString } from "@zalgo/common";
import { createTransformer, fromJSON } from "@zalgo/serde/json";
import { drizzle as overNodePostgres } from "drizzle-orm/node-postgres";
import { customType, jsonb, pgTable } from "drizzle-orm/pg-core";
import { drizzle as overPostgresJs } from "drizzle-orm/postgres-js";
import pg from "pg";
import postgres from "postgres";
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { root, scratchFolder, thrown } from "../support/index.ts";
import { blocksIn, compiled, runExamples } from "../support/markdown.ts";
import { hasPostgres, postgresForSuite } from "./postgres.ts";
import { sh } from "./support.ts";

Object.assign(process.env, postgresForSuite());
const wire = createTransformer({ sealed: true, requireSealed: true });
const [alice, bob] = [new ZalgoString("Alice"), new ZalgoString('"Bob"\n')];

describe.runIf(hasPostgres)("PostgreSQL", () => {
  let pool, sql;
  beforeEach(async () => {
    [pool, sql] = [new pg.Pool(), postgres()];
    await pool.query('CREATE TABLE notes (title text COLLATE "C", body jsonb, tags text[])');
  });
  afterEach(async () => {
    await pool.query("DROP TABLE notes");
    await Promise.all([pool.end(), sql.end()]);
  });

  const restored = ({ title, body }) => ({
    title: ZalgoString.parse(title),
    body: wire.deserialize(body),
  });

  function withDrizzle(db) {
    const title = customType({
      dataType: () => "text",
      toDriver: (value) => value.toString(),
      fromDriver: (text) => ZalgoString.parse(text),
    })();
    const body = customType({
      dataType: () => "jsonb",
      toDriver: wire.stringify,
      fromDriver: wire.deserialize,
    })();
    const notes = pgTable("notes", { title, body });
    onTestFinished(() => db.$client.end());
    return {
      write: (row) => db.update(notes).set(row),
      read: async () => (await db.select().from(notes))[0],
    };
  }

  const DRIVERS = {
    "node-postgres": () => ({
      write: ({ title, body }) =>
        pool.query("UPDATE notes SET title = $1, body = $2", [
          title.toString(),
          wire.stringify(body),
        ]),
      read: async () => restored((await pool.query("SELECT * FROM notes")).rows[0]),
    }),
    "postgres.js": () => ({
      write: ({ title, body }) =>
        sql`UPDATE notes SET title = ${title.toString()}, body = ${sql.json(wire.serialize(body))}`,
      read: async () => restored((await sql`SELECT * FROM notes`)[0]),
    }),
    "Drizzle over node-postgres": () => withDrizzle(overNodePostgres(new pg.Pool())),
    "Drizzle over postgres.js": () => withDrizzle(overPostgresJs(postgres())),
  };

  it.each(Object.keys(DRIVERS))("%s reads, changes and writes a row", async (name) => {
    const drivers = Object.values(DRIVERS).map((open) => open());
    const { read, write } = DRIVERS[name]();
    await pool.query("INSERT INTO notes DEFAULT VALUES");
    for (const body of [alice, [alice, 1], { $zalgo: "mine", by: { name: alice } }, "42"]) {
      await write({ title: alice, body });
      const row = await read();
      await write({ title: row.title.push(bob), body: [row.body, bob] });
      const expected = { title: alice.concat(bob), body: [body, bob] };
      for (const other of drivers) expect(await other.read()).toStrictEqual(expected);
      const [stored] = await sql`SELECT body FROM notes`;
      expect(stored.body).toEqual(wire.serialize(expected.body));
      const found = await pool.query("SELECT 1 FROM notes WHERE title = $1", [expected.title]);
      expect(found.rowCount).toBe(1);
    }
  });

  it("postgres.js and Drizzle's own jsonb encode JSON text a second time", async () => {
    await sql`INSERT INTO notes (body) VALUES (${wire.stringify([alice])})`;
    const notes = pgTable("notes", { body: jsonb() });
    await overNodePostgres(pool)
      .insert(notes)
      .values({ body: wire.stringify([alice]) });
    const rows = await sql`SELECT jsonb_typeof(body) AS type FROM notes`;
    expect(rows.map(({ type }) => type)).toEqual(["string", "string"]);
  });

  it("the upgrade steps repair the rows of earlier releases", async () => {
    const page = readFileSync(join(root, "docs/upgrading.md"), "utf8");
    const migration = blocksIn(page).find(({ body }) => body.startsWith("UPDATE")).body;
    const insert = (...row) => pool.query("INSERT INTO notes VALUES ($1, $2, $3)", row);
    // Before `toPostgres`, node-postgres saw only `toJSON`.
    const [old, empty] = [bob, new ZalgoString()].map((value) => ({
      toJSON: () => value.toJSON(),
    }));
    await insert(old, old, [old, empty, null]);
    await insert(bob, JSON.stringify(bob), [bob, new ZalgoString(), null]);
    await insert('"Eve"', '"Eve"', ['"Eve"']);
    await expect(insert(null, bob, null)).rejects.toThrow("invalid input syntax for type json");
    const rows = async () => (await pool.query("SELECT * FROM notes ORDER BY title")).rows;
    const before = await rows();
    expect(thrown(() => ZalgoString.parse(before[1].title)).remedy).toContain("upgrading.md");

    await pool.query(migration + migration);
    const [other, ...ours] = await rows();
    const repaired = { title: `${bob}`, body: `${bob}`, tags: [`${bob}`, "E", null] };
    expect([other, ...ours]).toEqual([before[0], repaired, repaired]);
    expect(fromJSON(ours[0].body)).toStrictEqual(bob);
  });

  it("the upgrade step gives a mixed column one spelling", async () => {
    const page = readFileSync(join(root, "docs/upgrading.md"), "utf8");
    const { body } = blocksIn(page).find(({ body }) => body.includes("unnest($1"));
    const cwd = scratchFolder();
    symlinkSync(join(root, "test/node_modules"), join(cwd, "node_modules"));
    writeFileSync(join(cwd, "step.mjs"), compiled(body));
    const convert = () => sh(cwd, "node step.mjs", process.env);
    const titles = async () =>
      (await sql`SELECT title FROM notes`).map(({ title }) => title).sort();

    await pool.query("ALTER TABLE notes ADD UNIQUE (title)");
    const mixed = [alice.toSealed(), bob.toSealed(), `${bob}`, "Eve", null];
    await pool.query("INSERT INTO notes (title) SELECT unnest($1::text[])", [mixed]);
    expect(convert).toThrow("already exists");
    expect(await titles()).toEqual(mixed.sort());

    await pool.query("DELETE FROM notes WHERE title = $1", [bob]);
    convert();
    convert();
    expect(await titles()).toEqual([`${alice}`, `${bob}`, "Eve", null].sort());
  });

  it("the manual shows what its examples print", () => {
    const path = join(root, "docs/serialisation.md");
    const page = readFileSync(path, "utf8");
    const section = page.slice(page.indexOf("## Databases"));
    const cwd = scratchFolder();
    symlinkSync(join(root, "test/node_modules"), join(cwd, "node_modules"));
    const ran = runExamples(section.replaceAll("```ts release", "```ts"), cwd, process.env);
    const updated = ran.replaceAll("```ts\n", "```ts release\n");
    if (process.env.UPDATE_DOCS)
      writeFileSync(
        path,
        page.replace(section, () => updated),
      );
    expect(section).toBe(updated);
  });
});
