// Everything that the page asks of its worker.
export { carry } from "./carry.ts";
export { decode } from "./decode.ts";
export { encode } from "./encode.ts";
export { inspect } from "./inspect.ts";
export { python } from "./python.ts";
export { readTypos, writeTypos } from "./typos.ts";
