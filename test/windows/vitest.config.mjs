export { default } from "../release/vitest.config.mjs";
