/** Makes both `require(plugin)` and `require(plugin).default` return the plugin function. */
export function callable<Plugin extends object>(plugin: Plugin): Plugin {
  return Object.assign(plugin, { default: plugin });
}
