import { formats } from "@zalgo/formats";
import { CHECK_DESCRIPTIONS, CHECKS } from "@zalgo/scan";
import type { CommandSpec, FlagSpec } from "../command.ts";
import { formatAdvice, formatFlags } from "../format-flags.ts";
import { TYPO_FLAGS } from "../typo-flags.ts";

/** The flags of every command. */
export const GLOBAL_FLAGS: readonly FlagSpec[] = [
  ["-o, --out-path <path>", "write the result to a file"],
  ["-f, --force", "replace the output file if it exists"],
  ["--copy", "also put the result on the clipboard"],
  ["-q, --quiet", "print errors, but no summary, notes or progress"],
];

const FORMAT_NAMES = { values: formats.map(({ name }) => name) };

const PASTE = ["--paste", "read the clipboard instead of a file or standard input"] as const;

const ALSO = [
  "--also <what>",
  "add one of the checks below (repeatable)",
  { values: CHECKS },
] as const;

function checksHelp(): string {
  const lines = CHECKS.map((check) => `  ${check.padEnd(13)}${CHECK_DESCRIPTIONS[check]}`);
  return `\nChecks for --also:\n${lines.join("\n")}`;
}

const ALL = [
  "--all",
  "include every invisible or blank character outside an emoji, even if the script needs it",
] as const;

const SCAN_FLAGS = [
  PASTE,
  ["--strict", "include isolated invisible characters"],
  ALL,
  ["--max-marks <n>", "allow at most this many combining marks on a letter"],
  ALSO,
  ["--exclude <pattern>", "skip the paths that match this .gitignore pattern (repeatable)"],
  ["--exclude-format <name>", "ignore this format (repeatable)", FORMAT_NAMES],
  ["--allow-inline", "let zalgo-ignore-next-line in a file excuse the line after it"],
  ["--no-ignore", "include the files that git ignores"],
  ["--since <ref>", "read only the files that have changed since this commit"],
  ["--verbose", "list every path that was skipped, with the reason"],
  ["--config <path>", "use this config file instead of zalgo.config.json"],
  ["--no-config", "ignore zalgo.config.json, which a pull request could edit"],
] as const;

const ENCRYPT_FLAGS = [
  ["--encrypt", "encrypt the payload; prompts for a passphrase unless ZALGO_PASSPHRASE is set"],
  ["--passphrase-file <path>", "read the passphrase from the first line of this file"],
] as const;

const DECRYPT_FLAGS = [
  ["--decrypt", "decrypt the payload; prompts for a passphrase unless ZALGO_PASSPHRASE is set"],
  ["--passphrase-file <path>", "decrypt with the passphrase in the first line of this file"],
] as const;

/** Every command, grouped by job, in the order of `--help`. */
export const COMMAND_GROUPS: readonly { title: string; commands: readonly CommandSpec[] }[] = [
  {
    title: "Encode and decode",
    commands: [
      {
        usage: "encode [source...]",
        summary: 'encode "text WORDS...", a file or standard input',
        flags: [
          [
            "--format <name>",
            "the format to write (default: zalgo, or zalgo-sealed with --encrypt)",
            FORMAT_NAMES,
          ],
          PASTE,
          ...ENCRYPT_FLAGS,
          ["--cover-file <path>", "read the cover from a file"],
          ...formatFlags("encode"),
        ],
        notes: formatAdvice,
        examples: [
          "zalgo encode text Hello there",
          "zalgo encode notes.txt -o notes.zalgo",
          'zalgo encode text secret --format zwc --cover "Nothing to see" --copy',
        ],
        load: () => import("./encode.ts"),
      },
      {
        usage: "decode [source...]",
        summary: 'decode "text ENCODED", a file or standard input',
        flags: [
          [
            "--format <name>",
            "the format to read; see `zalgo formats` (default: detect it)",
            FORMAT_NAMES,
          ],
          PASTE,
          ["--check", "only check that the input decodes; print nothing"],
          ["--each", "print each payload on its own line"],
          ["--show-cover", "print the visible text instead of the payload"],
          ...DECRYPT_FLAGS,
          ...formatFlags("decode"),
        ],
        examples: ["zalgo decode notes.zalgo", "zalgo encode text hi | zalgo decode"],
        load: () => import("./decode.ts"),
      },
      {
        usage: "formats",
        summary: "list the formats",
        flags: [["--json", "print the list as JSON"]],
        examples: ["zalgo formats"],
        load: () => import("./formats.ts"),
      },
    ],
  },
  {
    title: "Check untrusted text",
    commands: [
      {
        usage: "scan [path...]",
        summary: "find what is hidden in files, folders, archives or standard input",
        flags: [
          ["--json", "report as JSON"],
          ["--sarif", "report as SARIF 2.1.0"],
          ...SCAN_FLAGS,
          ["--staged", "scan what is staged in git instead of the working tree"],
          ["--baseline <file>", "ignore the known findings that this file lists"],
          ["--write-baseline <file>", "record all current findings in this file"],
        ],
        notes: checksHelp,
        examples: ["zalgo scan .", "zalgo scan src --exclude '*.snap' --sarif -o zalgo.sarif"],
        load: () => import("./scan.ts"),
      },
      {
        usage: "clean [path...]",
        summary: "remove what scan finds, and nothing else",
        flags: [["--write", "change the files in place instead of printing them"], ...SCAN_FLAGS],
        notes: checksHelp,
        examples: ["zalgo clean pasted.txt", "zalgo clean --write ."],
        load: () => import("./clean.ts"),
      },
      {
        usage: "reveal [path]",
        summary: "print a text with each hidden character replaced by its name",
        flags: [PASTE, ALL, ALSO],
        notes: checksHelp,
        examples: ["zalgo reveal pasted.txt"],
        load: () => import("./reveal.ts"),
      },
    ],
  },
  {
    title: "Trace a leak",
    commands: [
      {
        usage: "watermark <file>",
        summary: "write an invisibly marked copy of a document for each recipient",
        flags: [
          ["--for <name>", "write a copy for this recipient (repeatable)"],
          ["--for-file <path>", "read recipients from this file, one on each line (repeatable)"],
          ["--column <name>", "read them from this column, if that file is CSV or TSV"],
          ["--ledger <file>", "keep the key, documents and recipients in this file (required)"],
          ["--label <name>", "the document's name in the ledger (default: the file's name)"],
          ["--out-dir <folder>", "write the copies to this folder (default: the current one)"],
          ["--every <n>", "put a tag after every n words (default: 10)"],
          [
            "--syntax <name>",
            "text, markdown or html (default: by the file's extension)",
            { values: ["text", "markdown", "html"] },
          ],
        ],
        examples: [
          "zalgo watermark memo.md --for ada --for ben --ledger memo.ledger",
          "zalgo watermark memo.docx --for-file staff.csv --column email --ledger ledger",
        ],
        load: () => import("./watermark.ts"),
      },
      {
        usage: "trace [path...]",
        summary: "say whose copy a leaked text, email or document is from",
        flags: [
          ["--ledger <file>", "a ledger that watermark wrote; one is required (repeatable)"],
          PASTE,
          ["--json", "report as JSON"],
        ],
        examples: ["zalgo trace leak.eml --ledger memo.ledger"],
        load: () => import("./trace.ts"),
      },
    ],
  },
  {
    title: "Hide in files and prose",
    commands: [
      {
        usage: "hide <carrier> <payload> [output]",
        summary: "hide a file inside a PDF, PNG or JPEG",
        flags: [
          ["--conforming", "for a PDF, use a layout that validators accept (lupin cannot read it)"],
          ...ENCRYPT_FLAGS,
        ],
        examples: ["zalgo hide report.pdf notes.zip out.pdf"],
        load: () => import("./hide.ts"),
      },
      {
        usage: "extract <file> [output]",
        summary: "extract the file that is hidden in a PDF, PNG or JPEG",
        flags: DECRYPT_FLAGS,
        examples: ["zalgo extract out.pdf notes.zip", "zalgo extract out.pdf -"],
        load: () => import("./extract.ts"),
      },
      {
        usage: "typos",
        summary: "hide a message as typos in a text, or read one",
        examples: ['zalgo typos encode essay.txt "meet at six" -o typed.txt'],
        commands: [
          {
            usage: "encode <cover-file> <message>",
            summary: "print the cover with one typo for each character of the message",
            flags: TYPO_FLAGS,
            examples: ['zalgo typos encode essay.txt "meet at six" --word-offset 5 -o typed.txt'],
            load: () => import("./typos-encode.ts"),
          },
          {
            usage: "decode <cover-file> <file>",
            summary: "recover the message; needs the original cover and the same flags",
            flags: TYPO_FLAGS,
            examples: ["zalgo typos decode essay.txt typed.txt"],
            load: () => import("./typos-decode.ts"),
          },
        ],
      },
    ],
  },
  {
    title: "Work with source code",
    commands: [
      {
        usage: "wrap [path]",
        summary: "turn a Python file into a cluster that still runs",
        flags: [["--sealed", "use a sealed cluster, which survives Unicode normalisation"], PASTE],
        examples: ["zalgo wrap script.py -o wrapped.py"],
        load: () => import("./wrap.ts"),
      },
      {
        usage: "unwrap [path]",
        summary: "get the source back from a wrapped Python file",
        flags: [PASTE],
        examples: ["zalgo unwrap wrapped.py"],
        load: () => import("./unwrap.ts"),
      },
      {
        usage: "expand [path]",
        summary: "print a source file with its zalgoEmbed and zalgofy calls expanded",
        examples: ["zalgo expand src/main.ts"],
        load: () => import("./expand.ts"),
      },
    ],
  },
  {
    title: "Try things out",
    commands: [
      {
        usage: "repl",
        summary: "encode and decode interactively, line by line",
        examples: ["zalgo repl"],
        load: () => import("./repl.ts"),
      },
      {
        usage: "gui",
        summary: "open the playground in a browser",
        flags: [
          ["--port <n>", "listen on this port of 127.0.0.1 (default: a free one)"],
          ["--no-open", "only print the address"],
        ],
        examples: ["zalgo gui", "zalgo gui --port 8080 --no-open"],
        load: () => import("./gui.ts"),
      },
    ],
  },
  {
    title: "Help",
    commands: [
      {
        usage: "completion <shell>",
        summary: "print a script that completes commands in bash, zsh or fish",
        values: ["bash", "zsh", "fish"],
        examples: ["source <(zalgo completion bash)", "zalgo completion fish | source"],
        load: async () =>
          (await import("./completion.ts")).completing(
            COMMAND_GROUPS.flatMap(({ commands }) => commands),
            GLOBAL_FLAGS,
          ),
      },
    ],
  },
];
