// A private registry on loopback, and an environment from which nothing else can be reached.
import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sh } from "../release/support.ts";

/** Starts Verdaccio, which must be installed in `folder`. Returns its address and its process. */
export async function startRegistry(folder) {
  const ours = { access: "$all", publish: "$authenticated" };
  const config = {
    configPath: join(folder, "verdaccio.yaml"),
    storage: join(folder, "storage"),
    auth: { htpasswd: { file: join(folder, "htpasswd") } },
    // Other packages are only downloaded from there. Our names never are.
    uplinks: { usual: { url: sh(folder, "npm config get registry").trim() } },
    packages: { "@zalgo/*": ours, "zalgo-codec": ours, "**": { access: "$all", proxy: "usual" } },
    middlewares: { audit: { enabled: false } },
    log: { type: "stdout", level: "fatal" },
  };
  const script = join(folder, "registry.cjs");
  writeFileSync(
    script,
    `process.on("disconnect", () => process.exit());
require("verdaccio").runServer(${JSON.stringify(config)}).then((app) => {
  const server = app.listen(0, "127.0.0.1", () => process.send(server.address().port));
});`,
  );
  const server = fork(script, { execArgv: [] });
  const [port] = await once(server, "message");
  return { url: `http://127.0.0.1:${port}/`, server };
}

/**
 * Returns an environment whose only registry is `url`. It inherits no credentials and no
 * configuration, and sends a request for any other host to a proxy that does not exist.
 */
export function confinedTo(url, home, PATH) {
  const nowhere = "http://127.0.0.1:1";
  mkdirSync(join(home, "tmp"), { recursive: true });
  const npmrc = [`registry=${url}`, ...["audit=false", "fund=false", "update-notifier=false"]];
  writeFileSync(join(home, ".npmrc"), npmrc.join("\n"));
  return {
    PATH,
    HOME: home,
    TMPDIR: join(home, "tmp"),
    NO_COLOR: "1",
    npm_config_registry: url,
    npm_config_globalconfig: join(home, "absent"),
    npm_config_proxy: nowhere,
    npm_config_https_proxy: nowhere,
    npm_config_noproxy: "127.0.0.1",
    NO_PROXY: "127.0.0.1",
    YARN_NPM_REGISTRY_SERVER: url,
    YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
    YARN_ENABLE_TELEMETRY: "0",
    YARN_NODE_LINKER: "node-modules",
    // Yarn would otherwise ignore a version that was published a moment ago.
    YARN_NPM_MINIMAL_AGE_GATE: "0",
  };
}

/** Creates an account, and answers the questions of `npm login` with it. */
export async function logIn(url, env) {
  const [name, password] = ["maintainer", "rehearsal only"];
  const headers = { "content-type": "application/json", connection: "close" };
  const body = JSON.stringify({ name, password });
  await fetch(`${url}-/user/org.couchdb.user:${name}`, { method: "PUT", headers, body });
  // Verdaccio has no page on which to log in.
  const login = spawn("npm", ["login", "--auth-type=legacy"], { cwd: env.HOME, env });
  login.stdout.on("data", (question) => {
    if (/Username:/.test(question)) login.stdin.write(`${name}\n`);
    if (/Password:/.test(question)) login.stdin.end(`${password}\n`);
  });
  return (await once(login, "exit"))[0];
}
