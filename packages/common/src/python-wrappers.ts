// Wrapped files are recognised by the exact text below. Never edit a wrapper: add a new version.
import { DIGITS } from "./sealed/alphabet.ts";

/** The Python code before a plain cluster, before a sealed cluster, and after either. */
export interface Wrapper {
  readonly plain: string;
  readonly sealed: string;
  readonly footer: string;
}

// Python 3.9 and older need the coding line to read a long line of marks.
const HEADER = "# -*- coding: utf-8 -*-\n# Wrapped by zalgo-codec. To read it: zalgo unwrap FILE\n";

/** Version 1 of the wrapper. It is no longer written, but stored files must still unwrap. */
function firstWrapper(): Wrapper {
  const footer = "'\n), globals().get('__file__', '<stdin>') + ' (wrapped)', 'exec'))";

  const plain = `${HEADER}exec(compile((lambda marks: bytes(10 if ord(m) == 879 else ord(m) - 736 for m in marks[1:]))(\n'`;

  const sealed = `${HEADER}exec(compile((lambda marks: (lambda digits: (lambda data:
    data[:-4] if __import__('binascii').crc32(data[:-4]) == int.from_bytes(data[-4:], 'big')
    else __import__('sys').exit('This wrapped file is damaged: its checksum is wrong.')
)((int(digits, 32) >> len(digits) * 5 % 8).to_bytes(len(digits) * 5 // 8, 'big')))(marks[2:-1].translate(dict(zip(
    (${DIGITS.join(",")},847),
    [*'0123456789abcdefghijklmnopqrstuv', None])))))(\n'`;

  return { plain, sealed, footer };
}

// The loader runs in its own namespace, so it adds no names to the module and the module cannot
// shadow its builtins. It compiles the source from bytes, so that the source's coding line applies.
//
// For readable tracebacks, the code gets the file's real name and linecache gets the original
// lines. Before Python 3.13, uncaught errors are printed from the file on disk, so a script
// installs an excepthook that uses the traceback module.
const loader = (
  metadata: string,
  decoding: string,
): string => `${HEADER}${metadata}__import__('builtins').exec("""
import sys
${decoding}
frame = sys._getframe(1)
name = frame.f_code.co_filename
try:
    import importlib.util, io, linecache
    lines = io.StringIO(importlib.util.decode_source(source).rstrip(chr(10)) + chr(10)).readlines()
    linecache.cache[name] = (len(source), None, lines, name)
except Exception:
    pass
if frame.f_back is None and sys.version_info < (3, 13) and sys.excepthook is sys.__excepthook__:
    sys.excepthook = lambda *error: __import__('traceback').print_exception(*error)
exec(compile(source, name, 'exec'), frame.f_globals, frame.f_locals)
""", {'marks':\n'`;

/** Returns the wrapper that new files get. `metadata` is the source's block of PEP 723, if any. */
export function currentWrapper(metadata: string): Wrapper {
  return {
    plain: loader(
      metadata,
      "source = bytes(10 if ord(mark) == 879 else ord(mark) - 736 for mark in marks[1:])",
    ),
    // int() is linear in base 32, and exempt from Python's limit on digits.
    sealed: loader(
      metadata,
      `import binascii
digits = marks[2:-1].translate(dict(zip(
    (${DIGITS.join(",")},847),
    [*'0123456789abcdefghijklmnopqrstuv', None])))
data = (int(digits, 32) >> len(digits) * 5 % 8).to_bytes(len(digits) * 5 // 8, 'big')
source = data[:-4]
if binascii.crc32(source) != int.from_bytes(data[-4:], 'big'):
    sys.exit('This wrapped file is damaged: its checksum is wrong.')`,
    ),
    footer: "'\n})",
  };
}

/** Returns every released version of the wrapper, newest first. */
export function allWrappers(metadata: string): Wrapper[] {
  return [currentWrapper(metadata), firstWrapper()];
}
