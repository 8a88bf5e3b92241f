// `node --import @zalgo/embed/register app.js`
import module, { type LoadFnOutput } from "node:module";

type Load = (url: string, context: object) => LoadFnOutput;
interface InThreadHooks {
  registerHooks?: (hooks: {
    load: (url: string, context: object, next: Load) => LoadFnOutput;
  }) => void;
}

// Node 22.15 added registerHooks, and later versions deprecate register.
const { registerHooks } = module as InThreadHooks;
if (registerHooks) {
  const { expandLoaded } = await import("./hooks.ts");
  registerHooks({ load: (url, context, next) => expandLoaded(url, next(url, context)) });
} else {
  module.register("./hooks.js", import.meta.url);
}
