import { defineConfig } from "vite";

// The page contains its own content security policy, so that it cannot send data wherever it is
// hosted. The policy is off in development, where Vite needs a socket and inline styles.
const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self'; " +
  "base-uri 'none'; form-action 'none'";

const policy = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    {
      tag: "meta",
      attrs: { "http-equiv": "Content-Security-Policy", content: POLICY },
      injectTo: "head-prepend",
    },
  ],
};

// The minifier would otherwise turn our escapes into the invisible characters themselves.
const rolldownOptions = { output: { minify: { codegen: { asciiOnly: true } } } };

export default defineConfig({
  base: "./",
  plugins: [policy],
  // The worker is one file, so that the page keeps working after its server has stopped.
  worker: {
    format: "es",
    rolldownOptions: { output: { ...rolldownOptions.output, codeSplitting: false } },
  },
  build: {
    assetsDir: "",
    modulePreload: false,
    license: { fileName: "third-party.txt" },
    rolldownOptions,
  },
});
