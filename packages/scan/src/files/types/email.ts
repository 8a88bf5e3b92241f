// Splits an email, or a mailbox of them, into what a mail program shows (RFC 5322 and MIME).
import { ZalgoError } from "@zalgo/common";
import { EMPTY, latin1Of, pastLimit, printable, SNIFFED_BYTES } from "@zalgo/common/internal";
import { gapIn, inUtf8, labelsOf, nodesOf, textBytesOf, type MimeNode } from "./mime.ts";
import type { Part, TextType } from "./type.ts";

const FIRST_LINE = /^(?:From \S|[A-Za-z][\w-]*:[ \t\r\n])/;
const FIELDS = /^(?:From .*\r?\n)?(?:[!-9;-~]+:.*(?:\r?\n|$)(?:[ \t].*(?:\r?\n|$))*)+/;
const MAIL_FIELD =
  /^(?:from|to|subject|received|return-path|delivered-to|message-id|mime-version|content-type|content-transfer-encoding)(?=:)/gim;

/** Returns whether a text starts with header fields, of which two are those of mail. */
function startsWithHeaders(start: string): boolean {
  const names = FIELDS.exec(start)?.[0].toLowerCase().match(MAIL_FIELD);
  return new Set(names).size >= 2;
}

/** In a mailbox, each message follows a line with its sender. Without a date, that needs a gap before it. */
const ENVELOPE =
  /^(?:From \S+ .{0,40}\d\d:\d\d.{0,80}|(?<=(?<![^])|\n\r?\n)From \S.{0,120})\r?\n(?=[!-9;-~]+:)/gm;

function messagesIn(bytes: Uint8Array): Uint8Array[] {
  if (latin1Of(bytes.subarray(0, 5)) !== "From ") return [bytes];
  const envelopes = [...latin1Of(bytes).matchAll(ENVELOPE)];
  if (envelopes[0]?.index !== 0) return [bytes];
  return envelopes.map(({ 0: line, index }, i) =>
    bytes.subarray(index + line.length, envelopes[i + 1]?.index),
  );
}

function unreadable(cause: unknown): ZalgoError {
  const { code, message } = cause as { code?: string; message: string };
  if (code?.startsWith("EMAX"))
    return pastLimit("It has more than 10,000 parts, 256 levels of them or 2 MiB of headers");
  const reason = `The email is damaged: ${printable(message)}`;
  return new ZalgoError({ code: "archive-damaged", reason, remedy: "Get a fresh copy of it." });
}

const textPart = (name: string, text: string | undefined): Part[] =>
  text ? [{ name, bytes: textBytesOf(text) }] : [];

/** A part without a name gets an extension if that decides how it is read. */
const EXTENSIONS = new Map([
  ["message/rfc822", ".eml"],
  ["text/html", ".html"],
  ["application/json", ".json"],
]);

async function partsOfMessage(bytes: Uint8Array): Promise<Part[]> {
  // The parser is loaded late, because most scans meet no email.
  const { default: PostalMime, decodeWords } = await import("postal-mime");
  const parser = new PostalMime({ forceRfc822Attachments: true });
  const { headers, text, html, attachments } = await parser
    .parse(bytes)
    .catch((cause: unknown) => Promise.reject(unreadable(cause)));
  const nodes = nodesOf(parser);
  const byContent = new Map<unknown, MimeNode>(nodes.map((node) => [node.content, node]));
  const files = attachments.map(({ filename, mimeType, content }, i) => ({
    name: filename ?? `(part ${i + 1})${EXTENSIONS.get(mimeType) ?? ""}`,
    bytes: inUtf8(byContent.get(content)) ?? new Uint8Array(content as ArrayBuffer),
  }));
  const fields = headers.map(({ originalKey, value }) => `${originalKey}\t${decodeWords(value)}`);
  // The name of an attachment is scanned as such, and the root's headers are already listed.
  const known = new Set(files.map(({ name }) => name));
  const labels = nodes
    .slice(1)
    .flatMap(labelsOf)
    .map(decodeWords)
    .filter((label) => !known.has(label));
  const unread = nodes.flatMap((node, i) => {
    const gap = gapIn(node);
    return gap ? { name: `(MIME part ${i + 1})`, bytes: EMPTY, gap } : [];
  });
  return [
    ...textPart("(headers)", [...fields, ...labels, ""].join("\n")),
    ...textPart("body.txt", text),
    ...textPart("body.html", html),
    ...files,
    ...unread,
  ];
}

/** An email, or a mailbox in the mbox format. */
export const email: TextType = {
  name: "email",
  recognizes: ({ name, start }) =>
    /\.(?:eml|mbox|mht|mhtml)$/i.test(name) ||
    (FIRST_LINE.test(start(128)) && startsWithHeaders(start(SNIFFED_BYTES))),
  async partsOf(bytes) {
    // Old Mac programs end a line with CR alone, which the parser does not know.
    const hasLineFeeds = bytes.includes(0x0a);
    const messages = messagesIn(
      hasLineFeeds ? bytes : bytes.map((byte) => (byte === 0x0d ? 0x0a : byte)),
    );
    if (messages.length === 1) return partsOfMessage(messages[0]!);
    return messages.map((message, i) => ({ name: `(message ${i + 1}).eml`, bytes: message }));
  },
  remedy:
    "Rewriting an encoded part would break the email's layout and any signature. Save the part, and clean that.",
};
