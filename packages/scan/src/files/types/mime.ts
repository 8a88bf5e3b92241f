// Checks the parts of a parsed email against what they declare. The parser guesses where they differ.
import { EMPTY, isAscii, isUtf8, latin1Of, printable, toBytes } from "@zalgo/common/internal";
import { undecoded, type Gap } from "../coverage.ts";
import { decoderFor } from "../views.ts";

interface Field {
  readonly parsed: { readonly value: string; readonly params: Partial<Record<string, string>> };
}

/** The members of postal-mime's node that are used. */
export interface MimeNode {
  readonly childNodes: readonly MimeNode[];
  readonly contentType: Field & { readonly multipart: string | false };
  readonly contentDisposition: Field;
  readonly contentTransferEncoding: { readonly encoding: string };
  readonly contentDescription?: string;
  readonly content: ArrayBuffer | null;
  getTextContent(): string;
}

/** Returns the nodes of the message that `parser` has read. Its result omits what they declare. */
export function nodesOf(parser: object): MimeNode[] {
  const below = (node: MimeNode): MimeNode[] => [node, ...node.childNodes.flatMap(below)];
  return below((parser as { root: MimeNode }).root);
}

/** Returns the texts with which a mail program labels a part. */
export function labelsOf({
  contentType,
  contentDisposition,
  contentDescription,
}: MimeNode): string[] {
  const labels = [
    contentDescription,
    contentType.parsed.params.name,
    contentDisposition.parsed.params.filename,
  ];
  return [...new Set(labels)].flatMap((label) => label ?? []);
}

/** Encodes decoded text. It can have half of a surrogate pair, which UTF-8 cannot hold. */
export const textBytesOf = (text: string): Uint8Array =>
  toBytes(text.replace(/\p{Cs}/gu, "\ufffd"));

/** Returns the standard name of a part's charset, or `undefined` if no decoder knows it. */
function encodingOf({ contentType }: MimeNode): string | undefined {
  try {
    return decoderFor(contentType.parsed.params.charset ?? "utf-8").encoding;
  } catch {
    return undefined;
  }
}

const bytesOf = ({ content }: MimeNode): Uint8Array => (content ? new Uint8Array(content) : EMPTY);

/** Returns an attachment as UTF-8, if it declares another charset and is not UTF-8 already. */
export function inUtf8(node: MimeNode | undefined): Uint8Array | undefined {
  if (!node?.contentType.parsed.value.startsWith("text/")) return undefined;
  const encoding = encodingOf(node) ?? "utf-8";
  const isConverted =
    encoding !== "utf-8" && !encoding.startsWith("utf-16") && !isUtf8(bytesOf(node));
  return isConverted ? textBytesOf(node.getTextContent()) : undefined;
}

const TRANSFER_ENCODINGS = ["", "7bit", "8bit", "binary", "base64", "quoted-printable"];
const UUENCODED = /^begin(?:-base64)? [0-7]{3,4} \S.*\r?\n[!-~]{8}/m;
/** Matches the start of a part where none is declared. */
const UNDECLARED_PART = /^--\S.*\r?\ncontent-[\w-]+:/im;

function faultOfText(node: MimeNode, bytes: Uint8Array): string | undefined {
  const [encoding, declared] = [encodingOf(node), node.contentType.parsed.params.charset];
  if (UUENCODED.test(latin1Of(bytes))) return "It has uuencoded data, which was not decoded";
  if (encoding === undefined) {
    // Almost every charset includes ASCII, but these write other characters with it.
    const isPlain = isAscii(bytes) && !/7|2022|hz|cp\d|ibm|ebcdic/i.test(declared!);
    return isPlain ? undefined : `Its charset ${printable(declared!.slice(0, 40))} was not decoded`;
  }
  const fits = encoding.startsWith("utf-16")
    ? bytes.includes(0) || !isUtf8(bytes)
    : isAscii(bytes) || isUtf8(bytes) === (encoding === "utf-8");
  return fits || (declared === undefined && bytes.includes(0))
    ? undefined
    : "Its bytes do not fit its charset, so its text may be misread";
}

/** Returns why a node may not have been read as a mail program would show it. */
export function gapIn(node: MimeNode): Gap | undefined {
  const { contentType, contentTransferEncoding, childNodes } = node;
  const { encoding } = contentTransferEncoding;
  const bytes = bytesOf(node);
  let fault;
  if (!TRANSFER_ENCODINGS.includes(encoding))
    fault = `Its transfer encoding ${printable(encoding.slice(0, 40))} was not decoded`;
  else if (contentType.multipart)
    fault =
      (childNodes.length === 0 || UNDECLARED_PART.test(latin1Of(bytes))) &&
      "Its boundary does not fit its parts, so those were not decoded";
  else if (contentType.parsed.value.startsWith("text/")) fault = faultOfText(node, bytes);
  return fault ? undecoded(fault) : undefined;
}
