/**
 * The one export for each job, by subpath. The reference lists these first, and all others under
 * "Advanced".
 * @type {Partial<Record<string, string[]>>}
 */
export const MAIN_EXPORTS = {
  "@zalgo/common": ["zalgoEncode", "zalgoSeal", "zalgoDecode", "ZalgoString", "ZalgoError"],
  "@zalgo/formats": ["decodeInput", "caveatOf", "getFormat", "formats"],
  "@zalgo/scan": ["scan", "clean", "cleanValue", "cleanStream", "cleanDeltas"],
  "@zalgo/scan/files": ["scanBytes"],
  "@zalgo/watermark": ["watermark", "trace"],
  "@zalgo/watermark/docx": ["watermarkDocx"],
  "@zalgo/carriers/files": ["hide", "extract"],
  "@zalgo/carriers/typos": ["encode", "decode"],
  "@zalgo/serde": ["zalgoSchema"],
  "@zalgo/serde/json": ["createTransformer"],
  "@zalgo/serde/superjson": ["registerZalgo"],
  "@zalgo/serde/msgpack": ["pack", "unpack"],
  "@zalgo/embed": ["zalgoEmbed", "zalgofy"],
};
