// Compiles a release's recorded types, unchanged, against today's packages.
import { join } from "node:path";
import ts from "typescript";
import { root } from "../support/index.ts";

const fromScan = (...names) => names.map((name) => `${name} from @zalgo/scan`);

/** The exports that no longer fit their type in a release. Later releases still check each one. */
export const KNOWN_DIFFERENCES = {
  // The constructor takes a class that was never exported, so no program could call it.
  c79a5c1: ["ZalgoView from @zalgo/common"],
  // The list of values of `also` has grown, as docs/upgrading.md says. 19cee84 released the longer
  // list, so no type can fit both.
  "946aed6": fromScan(
    ...["EXTRAS", "AnyKind", "Extra", "ScanOptions", "LiveScanner", "scanStream"],
    ...["WindowScanner", "DescribedFinding", "Window", "WindowOptions"],
  ),
  "55adc9a": [
    // That list has grown again, and these types contain it.
    ...fromScan("CHECKS", "AnyCheck"),
    ...["FileOptions", "FileScanner", "FileScannerOptions"].map(
      (name) => `${name} from @zalgo/scan/files`,
    ),
    // The option `syntax` has one more value.
    "WatermarkOptions from @zalgo/watermark",
  ],
};

/** One line of a recording, which checks one export. */
const CHECK = /import\("([^"]+)"\)\.(\w+) satisfies /;
const VALUE_CHECK = /^null as unknown as (typeof import\S+) satisfies (typeof \w+);$/gm;

/**
 * A function with one more optional parameter still fits its old type, but may no longer compile in
 * `list.map(it)`. So each function that could be passed there is checked again.
 */
function callbackChecks(recorded) {
  const checks = Array.from(
    recorded.matchAll(VALUE_CHECK),
    ([, now, then]) => `null as unknown as ${now} satisfies AsCallback<${then}>;`,
  );
  return `type ForMap = (item: never, index: number, list: readonly unknown[]) => unknown;
type AsCallback<Then> = Then extends ForMap ? ForMap : unknown;
${checks.join("\n")}`;
}

function diagnosticsOf(source) {
  const file = join(import.meta.dirname, "released.ts");
  const options = { strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path.endsWith("/released.ts") ? source : readFile(path));
  // The bundlers' types are those that @zalgo/embed has.
  const resolve = (name, from) =>
    ts.resolveModuleName(name, from, options, host, undefined, undefined, ts.ModuleKind.ESNext);
  const fallbacks = ["embed", "serde"].map((name) => join(root, "packages", name, "index.ts"));
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => {
      const results = [from, ...fallbacks].map((origin) => resolve(text, origin));
      return results.find(({ resolvedModule }) => resolvedModule) ?? results[0];
    });
  return ts.getPreEmitDiagnostics(ts.createProgram([file], options, host));
}

/** Returns the name of each export that fails its check, and the message of any other error. */
export function incompatibleExports(recorded) {
  const source = recorded + callbackChecks(recorded);
  const lines = source.split("\n");
  return diagnosticsOf(source).map(({ file, start, messageText }) => {
    const [, specifier, name] =
      CHECK.exec(lines[file?.getLineAndCharacterOfPosition(start).line]) ?? [];
    return name ? `${name} from ${specifier}` : ts.flattenDiagnosticMessageText(messageText, "\n");
  });
}
