import type { AnyCheck, AnyKind, Finding, ScanOptions } from "../finding.ts";
import { LiveScanner } from "./live.ts";
import type { StreamOptions, Window } from "./window.ts";

function streamOf<T>(
  options: StreamOptions | undefined,
  pick: (windows: Window[]) => T[],
): TransformStream<string, T> {
  const scanner = new LiveScanner(options);
  function send(windows: Iterable<Window>, controller: TransformStreamDefaultController<T>): void {
    for (const item of pick([...windows])) controller.enqueue(item);
  }
  return new TransformStream({
    transform: (piece, controller) => send(scanner.write(piece), controller),
    flush: (controller) => send(scanner.end(), controller),
  });
}

/**
 * Like `clean`, but as a stream of strings. The result does not depend on where the chunks are
 * split.
 */
export function cleanStream(options?: ScanOptions<AnyCheck>): TransformStream<string, string> {
  return streamOf({ ...options, cleanOnly: true }, (windows) => {
    const text = windows.map((window) => window.cleaned()).join("");
    return text === "" ? [] : [text];
  });
}

const DESCRIPTION = ["preview", "excerpt", "endLine", "endColumn"];

/**
 * Like `scan`, but as a stream from strings to findings. Positions count from the start of the
 * stream.
 */
export function scanStream(
  options?: ScanOptions<AnyCheck>,
): TransformStream<string, Finding<AnyKind>> {
  return streamOf(options, (windows) =>
    windows
      .flatMap(({ findings }) => findings)
      .map((finding) => {
        const fields = Object.entries(finding).filter(([name]) => !DESCRIPTION.includes(name));
        return Object.fromEntries(fields) as unknown as Finding<AnyKind>;
      }),
  );
}
