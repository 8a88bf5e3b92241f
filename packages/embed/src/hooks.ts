import type { LoadFnOutput, LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { expand } from "./expand.ts";

/** Expands the macros in a module that Node has loaded. */
export function expandLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (!source || !format?.startsWith("module")) return loaded;
  const text = typeof source === "string" ? source : new TextDecoder().decode(source);
  const expanded = expand(text, url.startsWith("file:") ? fileURLToPath(url) : url);
  if (!expanded) return loaded;
  return { ...loaded, source: `${expanded.code}\n//# sourceMappingURL=${expanded.map.toUrl()}` };
}

/** The hook for `module.register`. */
export const load: LoadHook = async (url, context, next) =>
  expandLoaded(url, await next(url, context));
