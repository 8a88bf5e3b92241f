// For `zalgo expand`. It promises nothing to users.
export { expand } from "./expand.ts";
