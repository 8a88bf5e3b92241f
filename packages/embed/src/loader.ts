import { expandAsWritten } from "./as-written.ts";
import type { PluginOptions } from "./options.ts";

/** The part of a loader's context that webpack, Rspack and Turbopack all have. */
interface Context {
  readonly resourcePath: string;
  readonly loaders?: readonly { readonly path?: string }[];
  readonly _module?: { readonly type?: string };
  getOptions?(): PluginOptions;
  emitWarning?(warning: Error): void;
  callback(error: null, content: string | Uint8Array, map?: unknown): void;
}

/** Asks for bytes instead of a string, so that files without macros pass through unchanged. */
export const raw = true;

/** The loader that expands `zalgoEmbed` and `zalgofy`. It must run before all other loaders. */
export default function zalgoLoader(
  this: Context,
  content: string | Uint8Array,
  map?: unknown,
): void {
  // An asset module is imported as data, so its macros must not be expanded.
  const isText = this._module?.type?.startsWith("asset") ?? false;
  const isLoadedRaw = this.loaders?.some(({ path = "" }) =>
    /[\\/](?:raw|file|url)-loader[\\/]/.test(path),
  );
  const options = { ...this.getOptions?.(), onWarning: this.emitWarning?.bind(this) };
  const expansion =
    isText || isLoadedRaw
      ? undefined
      : expandAsWritten(Buffer.from(content).toString(), this.resourcePath, options);
  this.callback(
    null,
    expansion?.code ?? content,
    expansion ? JSON.parse(expansion.map.toString()) : map,
  );
}
