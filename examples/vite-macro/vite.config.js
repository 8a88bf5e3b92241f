import zalgo from "@zalgo/embed/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [zalgo()],
  build: { lib: { entry: "src/main.ts", formats: ["es"], fileName: "main" } },
});
