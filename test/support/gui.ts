import { spawn } from "node:child_process";
import { once } from "node:events";

/** Starts `zalgo gui`, and waits for its address. */
export async function startGui(bin, flags = ["--no-open"], env = process.env) {
  const server = spawn(process.execPath, [bin, "gui", ...flags], { env });
  const [line] = await once(server.stdout, "data");
  return { server, address: String(line).trim() };
}
