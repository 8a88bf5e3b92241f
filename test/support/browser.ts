import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, firefox } from "playwright-core";
import { available } from "./index.ts";

const onPath = (...names) =>
  process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

const executablePath =
  process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");
const firefoxPath = process.env.FIREFOX ?? onPath("firefox-esr", "firefox");

export const hasChromium = available(
  "Chromium (on the PATH, or named by CHROMIUM)",
  executablePath !== undefined,
);

export const hasFirefox = () =>
  available("Firefox (on the PATH, or named by FIREFOX)", firefoxPath !== undefined);

/** Starts the installed Firefox, through WebDriver BiDi. Playwright after 1.63 sends a command that Firefox 153 lacks. */
export const launchFirefox = () =>
  firefox.launch({ channel: "moz-firefox", executablePath: firefoxPath });

export function launch() {
  const quiet = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
    (feature) => `--disable-${feature}`,
  );
  return chromium.launch({ executablePath, args: ["--no-first-run", ...quiet] });
}
