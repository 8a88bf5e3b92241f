/** The HTML elements whose text is shown, but is code, a value or a drawing. */
export const NOT_PROSE: readonly string[] =
  /* @__PURE__ */ "pre code kbd samp tt var xmp listing plaintext textarea select option svg math rt".split(
    " ",
  );

/** The HTML elements whose text is not shown. */
export const NOT_SHOWN: readonly string[] =
  /* @__PURE__ */ "title script style template noscript iframe noembed noframes datalist rp".split(
    " ",
  );

/** The HTML elements that end a word. Any other can start in the middle of one. */
export const BLOCKS: readonly string[] = /* @__PURE__ */ (
  "address article aside blockquote br button caption center dd details dialog div dl dt " +
  "fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing " +
  "main menu nav ol option p plaintext pre search section select summary table td textarea th ul xmp"
).split(" ");
