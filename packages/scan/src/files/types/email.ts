// Splits an email, or a mailbox of them, into what a mail program shows (RFC 5322 and MIME).
import { ZalgoError } from "@zalgo/common";
import { latin1Of, pastLimit, printable, toBytes } from "@zalgo/common/internal";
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

/** In a mailbox, each message follows a line with its sender and a date. */
const ENVELOPE = /^From \S+ .{0,40}\d\d:\d\d.{0,80}\r?\n(?=[!-9;-~]+:)/gm;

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

/** A decoded part can have half of a surrogate pair, which UTF-8 cannot hold. */
const textPart = (name: string, text: string | undefined): Part[] =>
  text ? [{ name, bytes: toBytes(text.replace(/\p{Cs}/gu, "\ufffd")) }] : [];

/** A part without a name gets an extension if that decides how it is read. */
const EXTENSIONS = new Map([
  ["message/rfc822", ".eml"],
  ["text/html", ".html"],
  ["application/json", ".json"],
]);

async function partsOfMessage(bytes: Uint8Array): Promise<Part[]> {
  // The parser is loaded late, because most scans meet no email.
  const { default: PostalMime, decodeWords } = await import("postal-mime");
  const { headers, text, html, attachments } = await PostalMime.parse(bytes, {
    forceRfc822Attachments: true,
  }).catch((cause: unknown) => Promise.reject(unreadable(cause)));
  const fields = headers.map(({ originalKey, value }) => `${originalKey}\t${decodeWords(value)}\n`);
  const descriptions = attachments.map(({ description }) =>
    description ? `${description}\n` : "",
  );
  return [
    ...textPart("(headers)", [...fields, ...descriptions].join("")),
    ...textPart("body.txt", text),
    ...textPart("body.html", html),
    ...attachments.map(({ filename, mimeType, content }, i) => ({
      name: filename ?? `(part ${i + 1})${EXTENSIONS.get(mimeType) ?? ""}`,
      bytes: new Uint8Array(content as ArrayBuffer),
    })),
  ];
}

/** An email, or a mailbox in the mbox format. */
export const email: TextType = {
  name: "email",
  recognizes: ({ name, start }) =>
    /\.(?:eml|mbox|mht|mhtml)$/i.test(name) ||
    (FIRST_LINE.test(start(128)) && startsWithHeaders(start(8000))),
  mayHide: () => false,
  async partsOf(bytes) {
    // Old Mac programs end a line with CR alone, which the parser does not know.
    const hasLineFeeds = bytes.includes(0x0a);
    const messages = messagesIn(
      hasLineFeeds ? bytes : bytes.map((byte) => (byte === 0x0d ? 0x0a : byte)),
    );
    if (messages.length === 1) return partsOfMessage(messages[0]!);
    return messages.map((message, i) => ({ name: `(message ${i + 1}).eml`, bytes: message }));
  },
  refusal: {
    reason:
      "It is an email, and rewriting an encoded part would break its layout and any signature",
    remedy: "Save the part that zalgo scan names, and clean that.",
  },
};
