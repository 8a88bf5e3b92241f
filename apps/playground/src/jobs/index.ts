// The jobs that the page can run in its worker.
export { carry } from "./carry.ts";
export { decode } from "./decode.ts";
export { encode } from "./encode.ts";
export { inspect } from "./inspect.ts";
export { python } from "./python.ts";
export { readTypos, writeTypos } from "./typos.ts";
