/** Lets `require` give a plugin's function itself, which still has itself as its `default`. */
export function callable<Plugin extends object>(plugin: Plugin): Plugin {
  return Object.assign(plugin, { default: plugin });
}
