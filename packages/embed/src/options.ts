import type { EmbedError } from "./error.ts";
import type { Language } from "./language.ts";

/** The options of every plugin. */
export interface PluginOptions {
  /** Fail the build for a plain cluster, which an editor may have scrambled unnoticed. */
  readonly requireSealed?: boolean | undefined;
}

/** The options of `transform`. */
export interface TransformOptions extends PluginOptions {
  /** The syntax of the file. By default it follows from the file name. */
  readonly language?: Language | undefined;
  /** Called for each cluster that may be scrambled. The default prints it on standard error. */
  readonly onWarning?: ((warning: EmbedError) => void) | undefined;
}

/** `--import` takes no options, so `@zalgo/embed/register` reads them from the environment. */
export const fromEnvironment = (): PluginOptions => ({
  requireSealed: process.env.ZALGO_REQUIRE_SEALED === "1",
});
