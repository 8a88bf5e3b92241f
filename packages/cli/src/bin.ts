#!/usr/bin/env node
import { main } from "./main.ts";

// `process` itself, and not its streams: Node opens each on first use, and that takes time.
void main(process.argv.slice(2), process).then((status) => (process.exitCode = status));
