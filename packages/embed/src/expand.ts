import { looksNormalized, zalgoDecode, zalgoEncode, ZalgoError } from "@zalgo/common";
import { escapeUnit, placeOf, startsBare } from "@zalgo/common/internal";
import type { SourceMap } from "magic-string";
import {
  IMPORTS_MACROS,
  macroCalls,
  macroImports,
  scopesOf,
  standIns,
  type MacroCall,
} from "./bindings.ts";
import { checkExpandedCode, checkOriginal, checkSplices } from "./checks.ts";
import { Draft, type Edit } from "./draft.ts";
import { EmbedError, Fault } from "./error.ts";
import { removal, spliceAll } from "./splice.ts";
import { languageOf, parse, type Language, type Syntax } from "./syntax.ts";

/** How deep expansions may nest. Each level is three times the size of the one inside it. */
const MAX_DEPTH = 8;

/** Runs the codec on a call's argument, and blames the call for what it throws. */
function convert({ node, argument }: MacroCall, codec: (argument: string) => string): string {
  try {
    return codec(argument);
  } catch (error) {
    throw error instanceof ZalgoError ? new Fault(error, node.range[0]) : error;
  }
}

function codeIn(cluster: string): string {
  const code = zalgoDecode(cluster, { bare: cluster !== "" && startsBare(cluster) });
  if (!looksNormalized(cluster)) return code;
  const reason = "The cluster looks normalised, which scrambles the code in it";
  const remedy = "Encode the code again with --format zalgo-sealed, which cannot be scrambled.";
  throw new ZalgoError({ code: "normalized", reason, remedy });
}

/** In escapes, so that no tool further down the line can normalise it. */
function literalFor(text: string): string {
  return `"${zalgoEncode(text).replace(/[^E]/g, escapeUnit)}"`;
}

function importRemovals(syntax: Syntax): Edit[] {
  const imports = new Set<unknown>(macroImports(syntax));
  const staysModule = syntax.program.body.some(
    (node) => /^(Import|Export)/.test(node.type) && !imports.has(node),
  );
  // With no import or export left, a bundler would take the file for a sloppy script.
  return macroImports(syntax).map((node) => ({
    ...removal(node, syntax.text),
    ...(staysModule ? {} : { text: "export {};" }),
  }));
}

/** Expands in rounds, each on a fresh parse, since new code can bind names and hold more calls. */
function expandInto(draft: Draft, original: Syntax, language: Language): void {
  let syntax = original;
  for (let depth = 0; ; depth++) {
    const scopes = scopesOf(syntax);
    const calls = macroCalls(syntax, scopes);
    const embeds = calls.filter(({ macro }) => macro === "zalgoEmbed");
    if (embeds.length === 0) {
      const literals = calls.map((call) => {
        const [start, end] = call.node.range;
        return { start, end, text: convert(call, literalFor) };
      });
      const declares = standIns(scopes, ({ range }) => draft.isExpanded(range[0]));
      const removals = [
        ...importRemovals(syntax),
        ...declares.map((node) => removal(node, syntax.text)),
      ];
      draft.apply([...literals, ...removals].sort((a, b) => a.start - b.start));
      if (depth > 0) checkExpandedCode(parse(draft.render().toString(), language, true), draft);
      return;
    }
    if (depth === MAX_DEPTH) {
      const reason = `Expansions are nested more than ${MAX_DEPTH} deep`;
      throw new Fault(
        { code: "too-deep", reason, remedy: "Nest fewer." },
        embeds[0]!.node.range[0],
      );
    }
    const splices = spliceAll(
      new Map(embeds.map((call) => [call.node, convert(call, codeIn)])),
      syntax.text,
    );
    draft.apply(splices);
    syntax = parse(draft.render().toString(), language);
    checkSplices(syntax, draft, splices);
  }
}

/**
 * Expands the macros in a file. Returns `undefined` if it does not import them.
 * @throws EmbedError with the place in `source`.
 */
export function expand(source: string, file: string): { code: string; map: SourceMap } | undefined {
  if (!IMPORTS_MACROS.test(source)) return undefined;
  const language = languageOf(file, source);
  const draft = new Draft(source);
  try {
    const syntax = parse(source, language);
    checkOriginal(syntax);
    if (macroImports(syntax).length === 0) return undefined;
    expandInto(draft, syntax, language);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new EmbedError(error.problem, file, placeOf(source, draft.originOf(error.offset)));
  }
  const result = draft.render();
  const map = result.generateMap({ source: file, includeContent: true, hires: "boundary" });
  return { code: result.toString(), map };
}
