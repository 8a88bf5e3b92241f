// The reader's shortcuts must only save time. Each is compared with the reader without it.
import { expect, it, onTestFinished, vi } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import {
  generator,
  isInvisible,
  payloadFor,
  texts,
  tryEncode,
} from "../../../test/support/texts.mjs";
import { formats } from "../src/index.ts";
import { judgeEarlyRuns } from "../src/reader/long/batches.ts";
import { TEXT } from "../src/reader/score/bits.ts";
import { mayHideAnything, nextSuspect } from "../src/unicode/characters.ts";
import { detected, scanned, scatter, spell, zw } from "./reader/support.ts";

vi.mock("../src/reader/long/batches.ts", { spy: true });

slowIt("gives the same answer if it tries every format after a plain message", () => {
  const random = generator();
  const { message, cover } = texts(random);
  const hidden = formats
    .filter(isInvisible)
    .flatMap((format) =>
      Array.from(
        { length: 100 },
        () => tryEncode(format, payloadFor(format, message(3 + random(5))), cover()) ?? "",
      ),
    );
  const answers = () => hidden.map((text) => [scanned(text), detected(text)]);
  const quick = answers();
  const { plainly } = TEXT;
  onTestFinished(() => void (TEXT.plainly = plainly));
  TEXT.plainly = 0;
  expect(answers()).toEqual(quick);
});

slowIt.each([
  [
    "messages among strays",
    spell(
      `${"word0 ".repeat(400)}${"x".repeat(300)}${scatter(zw("meet at six"), 30)}${"x".repeat(300)}`,
    ).repeat(90),
  ],
  ["one scattered payload", scatter(zw("meet at six ".repeat(400)), 1)],
])("gives the same answer without batches: %s", (_, text) => {
  judgeEarlyRuns.mockReset();
  const inBatches = scanned(text);
  expect(judgeEarlyRuns).toHaveBeenCalled();
  judgeEarlyRuns.mockImplementation(() => undefined);
  expect(scanned(text) === inBatches).toBe(true);
});

it("skips a Latin-1 text only if it has nothing to look at", () => {
  for (let char = 0; char <= 0x100; char++) {
    const text = `a${String.fromCharCode(char).repeat(2)}`;
    expect(mayHideAnything(text) || nextSuspect(text, 0) === text.length).toBe(true);
  }
});
