import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { available } from "./index.ts";

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
    )
    .find((path) => existsSync(path));

export const hasChromium = available(
  "Chromium (on the PATH, or named by CHROMIUM)",
  executablePath !== undefined,
);

export function launch() {
  const quiet = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
    (feature) => `--disable-${feature}`,
  );
  return chromium.launch({ executablePath, args: ["--no-first-run", ...quiet] });
}
