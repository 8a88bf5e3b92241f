#!/usr/bin/env node
import { main } from "./main.ts";

// Pass `process` instead of its streams, because Node opens each stream on first access, which
// takes time.
void main(process.argv.slice(2), process).then((status) => (process.exitCode = status));
