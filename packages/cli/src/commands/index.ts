import type { CommandModule } from "../command.ts";
import { formatAdvice, formatFlags } from "../format-flags.ts";
import { TYPO_FLAGS } from "../typo-flags.ts";

/** What `--help` and the parser need to know of a command. Its code is loaded only to run it. */
export interface CommandSpec {
  readonly usage: string;
  readonly summary: string;
  readonly examples: readonly string[];
  /** A flag whose description ends in "(repeatable)" gives a list. */
  readonly flags?: readonly (readonly [flags: string, description: string])[];
  /** More for its help, after the flags. */
  readonly notes?: () => string;
  readonly commands?: readonly CommandSpec[];
  readonly load?: () => Promise<CommandModule>;
}

const ALSO = [
  "--also <what>",
  "escaped, white-space, lookalike, private-use, control, trailing or archives too (repeatable)",
] as const;

const ALL = [
  "--all",
  "every invisible or blank character outside an emoji, even if needed",
] as const;

const SCAN_FLAGS = [
  ["--strict", "stray invisible characters too"],
  ALL,
  ["--max-marks <n>", "allow this many combining marks on a letter, and no more"],
  ALSO,
  ["--exclude <pattern>", "skip these paths, as in .gitignore (repeatable)"],
  ["--exclude-format <name>", "leave this format alone (repeatable)"],
  ["--no-ignore", "what git ignores too"],
  ["--since <ref>", "only the files that have changed since this commit"],
  ["--config <path>", "read this instead of zalgo.config.json"],
  ["--no-config", "read no config, since a pull request can edit it"],
] as const;

const ENCRYPT_FLAGS = [
  ["--encrypt", "lock the payload with a passphrase: asked for, or ZALGO_PASSPHRASE"],
  ["--passphrase-file <path>", "take the passphrase from this file's first line"],
] as const;

const DECRYPT_FLAGS = [
  ["--decrypt", "unlock the payload with a passphrase: asked for, or ZALGO_PASSPHRASE"],
  ["--passphrase-file <path>", "unlock it with this file's first line"],
] as const;

/** Every command, in the order of `--help`. */
export const COMMANDS: readonly CommandSpec[] = [
  {
    usage: "encode [source...]",
    summary: 'encode "text WORDS...", a file or standard input',
    flags: [
      [
        "--format <name>",
        "one of `zalgo formats` (default: zalgo, or zalgo-sealed with --encrypt)",
      ],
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
      ["--format <name>", "one of `zalgo formats` (default: work it out)"],
      ["--check", "verify, and print nothing"],
      ["--show-cover", "print the cover instead of the payload"],
      ...DECRYPT_FLAGS,
      ...formatFlags("decode"),
    ],
    examples: ["zalgo decode notes.zalgo", "zalgo encode text hi | zalgo decode"],
    load: () => import("./decode.ts"),
  },
  {
    usage: "wrap [path]",
    summary: "turn a Python file into a cluster that still runs",
    examples: ["zalgo wrap script.py -o wrapped.py"],
    load: () => import("./wrap.ts"),
  },
  {
    usage: "unwrap [path]",
    summary: "get the source back from a wrapped Python file",
    examples: ["zalgo unwrap wrapped.py"],
    load: () => import("./unwrap.ts"),
  },
  {
    usage: "expand [path]",
    summary: "print a source file with its zalgoEmbed and zalgofy calls expanded",
    examples: ["zalgo expand src/main.ts"],
    load: () => import("./expand.ts"),
  },
  {
    usage: "hide <carrier> <payload> [output]",
    summary: "put a file inside a PDF, PNG or JPEG",
    flags: [
      ["--conforming", "for a PDF: a layout that checkers accept, but lupin cannot read"],
      ...ENCRYPT_FLAGS,
    ],
    examples: ["zalgo hide report.pdf notes.zip out.pdf"],
    load: () => import("./hide.ts"),
  },
  {
    usage: "extract <file> [output]",
    summary: "get a hidden file back out",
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
        summary: "read the message, given the cover and the same flags",
        flags: TYPO_FLAGS,
        examples: ["zalgo typos decode essay.txt typed.txt"],
        load: () => import("./typos-decode.ts"),
      },
    ],
  },
  {
    usage: "scan [path...]",
    summary: "find what is hidden in files, folders, archives or standard input",
    flags: [
      ["--json", "report as JSON"],
      ["--sarif", "report as SARIF 2.1.0"],
      ...SCAN_FLAGS,
      ["--staged", "what is staged in git, and not the working files"],
      ["--baseline <file>", "let the findings in this file through"],
      ["--write-baseline <file>", "record all findings as known"],
    ],
    examples: ["zalgo scan .", "zalgo scan src --exclude '*.snap' --sarif -o zalgo.sarif"],
    load: () => import("./scan.ts"),
  },
  {
    usage: "clean [path...]",
    summary: "remove what scan finds, and nothing else",
    flags: [["--write", "replace the files, instead of printing them"], ...SCAN_FLAGS],
    examples: ["zalgo clean pasted.txt", "zalgo clean --write ."],
    load: () => import("./clean.ts"),
  },
  {
    usage: "reveal [path]",
    summary: "print a text with its hidden characters named in place",
    flags: [ALL, ALSO],
    examples: ["zalgo reveal pasted.txt"],
    load: () => import("./reveal.ts"),
  },
  {
    usage: "formats",
    summary: "list the formats",
    flags: [["--json", "as JSON"]],
    examples: ["zalgo formats"],
    load: () => import("./formats.ts"),
  },
  {
    usage: "repl",
    summary: "encode and decode line by line",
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
];
