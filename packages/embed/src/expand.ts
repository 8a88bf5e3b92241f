import { writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { zalgoEncode, ZalgoError } from "@zalgo/common";
import {
  checkCallback,
  checkString,
  escapeUnit,
  placeOf,
  type Problem,
} from "@zalgo/common/internal";
import type { SourceMap } from "magic-string";
import {
  macroCalls,
  macroImports,
  NAMES_MACROS,
  scopesOf,
  standIns,
  type MacroCall,
} from "./bindings.ts";
import { checkExpandedCode, checkOriginal, checkSplices } from "./checks.ts";
import { codeIn } from "./clusters.ts";
import { COMPONENT, splitComponent, type Component } from "./component.ts";
import { Draft, type Edit } from "./draft.ts";
import { EmbedError, Fault } from "./error.ts";
import { languageOf, type Language } from "./language.ts";
import type { TransformOptions } from "./options.ts";
import { checkReach } from "./reach.ts";
import { removal, spliceAll } from "./splice.ts";
import { parse, type Syntax } from "./syntax.ts";

/** The maximum nesting of expansions. Each level is three times the size of the one inside it. */
const MAX_DEPTH = 8;

const MOST_WARNINGS = 100;

/** Runs `codec` on a call's argument, and reports any error at the position of the call. */
function convert({ node, argument }: MacroCall, codec: (argument: string) => string): string {
  try {
    return codec(argument);
  } catch (error) {
    throw error instanceof ZalgoError ? new Fault(error, node.range[0]) : error;
  }
}

/** Writes the marks as `\u` escapes, so that no later tool can normalise them. */
function literalFor(text: string): string {
  return `"${zalgoEncode(text).replace(/[^E]/g, escapeUnit)}"`;
}

function importRemovals(syntax: Syntax, isComponent: boolean): Edit[] {
  const imports = new Set<unknown>(macroImports(syntax));
  const staysModule =
    isComponent ||
    syntax.program.body.some((node) => /^(Import|Export)/.test(node.type) && !imports.has(node));
  // Without any import or export, a bundler would treat the file as a non-strict script.
  return macroImports(syntax).map((node) => ({
    ...removal(node, syntax.text),
    ...(staysModule ? {} : { text: "export {};" }),
  }));
}

/**
 * Expands in rounds and parses again after each, because new code can declare names and contain
 * more calls.
 */
function expandInto(
  draft: Draft,
  original: Syntax,
  language: Language,
  isComponent: boolean,
  codeOf: (call: MacroCall) => string,
): void {
  let syntax = original;
  for (let depth = 0; ; depth++) {
    if (depth > 0) checkReach(syntax);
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
        ...importRemovals(syntax, isComponent),
        ...declares.map((node) => removal(node, syntax.text)),
      ];
      draft.apply([...literals, ...removals].sort((a, b) => a.start - b.start));
      if (depth > 0) checkExpandedCode(parse(draft.render().toString(), language, true), draft);
      return;
    }
    if (depth === MAX_DEPTH) {
      const reason = `Expansions are nested more than ${MAX_DEPTH} deep`;
      throw new Fault(
        { code: "too-deep", reason, remedy: "Use fewer levels of zalgoEmbed." },
        embeds[0]!.node.range[0],
      );
    }
    const splices = spliceAll(
      new Map(embeds.map((call) => [call.node, codeOf(call)])),
      syntax.text,
    );
    draft.apply(splices);
    syntax = parse(draft.render().toString(), language);
    checkSplices(syntax, draft, splices);
  }
}

/** Markup is compiled separately from the script, so a macro call there would lose its import. */
function checkMarkup({ markup }: Component, syntax: Syntax): void {
  const names = macroImports(syntax).flatMap(({ specifiers }) =>
    specifiers.map(({ local }) => local.name),
  );
  const call = [
    ...markup.matchAll(/(?:\{|=["'])[^{}<>"]*?(?<![\w$.])([\w$]+)(?:\.zalgo\w+)?\(/g),
  ].find(([, name]) => names.includes(name!));
  if (!call) return;
  const problem = { code: "in-markup", reason: "A macro cannot be called in a component's markup" };
  throw new Fault({ ...problem, remedy: "Call it in the script, and use the result." }, call.index);
}

const emitted = new Set<string>();

/** Some tools expand a file several times, so each warning is printed once. */
function emitOnce({ message }: EmbedError): void {
  if (emitted.has(message)) return;
  emitted.add(message);
  if (isMainThread) process.emitWarning(message, "EmbedWarning");
  // Node's loader runs in a thread, whose buffered output is lost if the program ends first.
  else writeSync(2, `EmbedWarning: ${message}\n`);
}

/** A file with its macros expanded. */
export interface Expansion {
  readonly code: string;
  readonly map: SourceMap;
}

/**
 * Expands the macros in a module, or in a `.vue` or `.svelte` file. `source` must be the original,
 * uncompiled text. Returns `undefined` if it does not import the macros.
 * @throws EmbedError with a position in `source`.
 */
export function expand(
  source: string,
  file: string,
  options?: TransformOptions,
): Expansion | undefined {
  checkString(source);
  checkString(file);
  checkCallback(options?.onWarning);
  if (!NAMES_MACROS.test(source)) return undefined;
  const component = COMPONENT.test(file) ? splitComponent(source) : undefined;
  const named = options?.language === "js" ? "jsx" : options?.language;
  const language = named ?? component?.language ?? languageOf(file);
  const draft = new Draft(component?.code ?? source);
  const refuse = (problem: Problem, offset: number): EmbedError =>
    new EmbedError(problem, file, placeOf(source, offset));
  const warnings: [Problem, offset: number][] = [];
  const codeOf = (call: MacroCall): string =>
    convert(call, (cluster) =>
      codeIn(cluster, options?.requireSealed ?? false, (problem) =>
        warnings.push([problem, draft.originOf(call.node.range[0])]),
      ),
    );
  try {
    const syntax = parse(component?.code ?? source, language);
    checkReach(syntax);
    // A CommonJS script that only requires zalgofy does not have to be a valid ES module.
    if (/(?:from|import|\*\/)\s*["'](?:@zalgo|zalgo-codec)\/embed/.test(source))
      checkOriginal(syntax);
    if (macroImports(syntax).length === 0) return undefined;
    if (component) checkMarkup(component, syntax);
    expandInto(draft, syntax, language, component !== undefined, codeOf);
  } catch (error) {
    throw error instanceof Fault ? refuse(error.problem, draft.originOf(error.offset)) : error;
  }
  const closing = component && draft.find(/<\/script/i);
  if (closing !== undefined) {
    const reason = "The code in the cluster would close the component's script block";
    throw refuse({ code: "syntax", reason, remedy: "Write <\\/script in it." }, closing);
  }
  // Finding a place reads the file up to there, so a file with very many gets only the first ones.
  for (const warning of warnings.slice(0, MOST_WARNINGS))
    (options?.onWarning ?? emitOnce)(refuse(...warning));
  const result = draft.render(source);
  const map = result.generateMap({ source: file, includeContent: true, hires: "boundary" });
  return { code: result.toString(), map };
}
