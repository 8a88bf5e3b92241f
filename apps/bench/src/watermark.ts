import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { trace, watermark } from "@zalgo/watermark";
import { summarize, takeTurns, timeOnce, type Row } from "./measure.ts";
import { MIB, prose } from "./samples.ts";

const key = "sixteen bytes ok";
const recipients = Array.from({ length: 10_000 }, (_, i) => `reader${i}@example.com`);

/** Returns paragraphs of prose, each with a link and some emphasis. */
function memo(length: number): string {
  return prose(length)
    .replace(/(.{400}\w*) (\w+) (\w+) /g, "$1 *$2* [$3](page).\n\n")
    .slice(0, length);
}

/** Compares one run on 1 MiB with eight runs on an eighth of it. Linear work has the ratio 1. */
function growth(
  work: string,
  textOf: (length: number) => string,
  run: (text: string) => unknown,
): Row {
  const [whole, part] = [textOf(MIB), textOf(MIB / 8)];
  const rounds = takeTurns(
    5,
    () => timeOnce(() => run(whole)),
    () => timeOnce(() => Array.from({ length: 8 }, () => run(part))),
  );
  return { work: `${work}, 1 MiB`, baseline: "8 times 128 KiB", target: 0.5, ...summarize(rounds) };
}

/** Measures how marking and tracing grow, and tracing against a long list of recipients. */
export function* watermarks(): Generator<Row> {
  const recipient = recipients.at(-1)!;
  for (const syntax of ["text", "markdown", "html"] as const)
    yield growth(`watermark, ${syntax}`, memo, (text) =>
      watermark(text, { key, recipient, syntax }),
    );
  const leak = (length: number): string =>
    Buffer.from(watermark(memo(length), { key, recipient })).toString("utf8", 0, length);
  yield growth("trace, 1 recipient", leak, (text) => trace(text, { key, recipients: [recipient] }));

  const text = leak(MIB);
  const ours = (): unknown => trace(text, { key, recipients }).matches[0]?.recipient;
  assert.equal(ours(), recipient);
  const theirs = (): unknown =>
    recipients.map((name) => createHmac("sha256", key).update(name).digest());
  yield {
    work: "trace, 10,000 recipients, 1 MiB",
    baseline: "Node's HMAC of each name",
    ...summarize(
      takeTurns(
        11,
        () => timeOnce(ours),
        () => timeOnce(theirs),
      ),
    ),
  };
}
