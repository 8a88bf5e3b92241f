/** The two directions of a codec. */
export interface Codec {
  readonly zalgoEncode: (text: string) => string;
  readonly zalgoDecode: (cluster: string) => string;
}

/** The lengths at which the codec is compared with {@link plainLoop}. */
export const SHORT_LENGTHS = [1, 4, 8, 16, 32, 64, 128, 512];

/**
 * Creates the baseline for short strings: a checked loop that fills a reused array. It refers to
 * nothing outside itself, so that its source can run in a page.
 */
export function plainLoop(): Codec {
  const codes: number[] = [];
  return {
    zalgoEncode(text) {
      codes.length = text.length + 1;
      codes[0] = 0x45;
      for (let at = 0; at < text.length; at++) {
        const char = text.charCodeAt(at);
        if (char !== 0x0a && (char < 0x20 || char > 0x7e)) throw new Error("Not ASCII");
        codes[at + 1] = char === 0x0a ? 0x36f : char + 0x2e0;
      }
      return String.fromCharCode.apply(null, codes);
    },
    zalgoDecode(cluster) {
      if (cluster.charCodeAt(0) !== 0x45) throw new Error("No E");
      codes.length = cluster.length - 1;
      for (let at = 1; at < cluster.length; at++) {
        const mark = cluster.charCodeAt(at);
        if (mark !== 0x36f && (mark < 0x300 || mark > 0x35e)) throw new Error("Not a mark");
        codes[at - 1] = mark === 0x36f ? 0x0a : mark - 0x2e0;
      }
      return String.fromCharCode.apply(null, codes);
    },
  };
}
