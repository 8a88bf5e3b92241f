import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { ZalgoString } from "@zalgo/common";
import { forms } from "./forms.js";

const server = createServer(async (request, response) => {
  const form = Object.entries(forms).find(([name]) => request.url === `/${name}`)?.[1];
  if (!form) return response.writeHead(404).end();
  try {
    const { name } = form.read(await buffer(request));
    return response.end(form.write({ greeting: new ZalgoString("Hello, ").push(name) }));
  } catch (error) {
    return response.writeHead(400, { "content-type": "text/plain" }).end(String(error));
  }
});
server.listen(0, "127.0.0.1", () => process.send?.(server.address()));
