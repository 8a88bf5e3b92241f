// A real PostgreSQL server for one test file. It listens only on a socket in a private folder.
import { execFileSync } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { available } from "../support/index.ts";

// Debian keeps the server's programs off the PATH.
const DEBIAN = "/usr/lib/postgresql";
const programs = [
  ...process.env.PATH.split(delimiter),
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN) : []).map((version) => join(DEBIAN, version, "bin")),
].find((folder) => existsSync(join(folder, "initdb")));

export const hasPostgres = available("PostgreSQL", programs !== undefined);

/** Runs a server until the suite ends. Returns the variables with which a driver finds it. */
export function postgresForSuite() {
  if (!hasPostgres) return {};
  const folder = mkdtempSync(join(tmpdir(), "zalgo-pg-"));
  // PostgreSQL refuses to run as root.
  const nobody = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : undefined;
  const run = (program, ...args) =>
    execFileSync(join(programs, program), ["-D", "data", ...args], { cwd: folder, ...nobody });

  beforeAll(() => {
    if (nobody) chownSync(folder, nobody.uid, nobody.gid);
    run(
      "initdb",
      "--username=tester",
      "--auth=trust",
      "--encoding=UTF8",
      "--locale=C",
      "--no-sync",
    );
    run("pg_ctl", "start", "--log=log", `--options=-k ${folder} -p 5432 -c listen_addresses=''`);
  });
  afterAll(() => {
    try {
      run("pg_ctl", "stop", "--mode=immediate");
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
  return { PGHOST: folder, PGPORT: "5432", PGUSER: "tester", PGDATABASE: "postgres" };
}
