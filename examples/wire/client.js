import { fork } from "node:child_process";
import { once } from "node:events";
import { ZalgoString } from "@zalgo/common";
import { forms } from "./forms.js";

const server = fork(new URL("server.js", import.meta.url));
try {
  const [{ port }] = await once(server, "message");
  for (const [name, form] of Object.entries(forms)) {
    const body = form.write({ name: new ZalgoString(name) });
    const response = await fetch(`http://127.0.0.1:${port}/${name}`, { method: "POST", body });
    console.log(form.read(Buffer.from(await response.arrayBuffer())).greeting);
  }
} finally {
  server.kill();
}
