// The failures of engines and libraries get a code, and the caller's own errors stay as they are.
import { ZalgoError } from "@zalgo/common";
import { expect, it } from "vitest";
import { thrown } from "../../../test/support/index.ts";
import { fromParser, readWithPaths, writing } from "../src/faults.ts";

const failing = (depth, cause) =>
  thrown(() =>
    writing(depth, () => {
      throw cause;
    }),
  );

it.each([
  ["too-deep", 501, new TypeError("anything")],
  ["too-deep", 1, new RangeError("Maximum call stack size exceeded")],
  ["not-packable", 1, new Error("Unknown type: symbol")],
])("gives the code %s at the depth %i, and keeps the cause", (code, depth, cause) => {
  const error = failing(depth, cause);
  expect(error.code).toBe(code);
  expect(error.cause).toBe(cause);
});

it("gives a code to a result that is too long for a string", () =>
  expect(failing(1, new RangeError("Invalid string length"))).toBeInstanceOf(ZalgoError));

it.each([
  new TypeError("my getter failed"),
  new Error("my list is circular"),
  new Error("Mine. Unknown type: x"),
  new ZalgoError({ code: "mine", reason: "The call stack size is odd", remedy: "None." }),
  { message: "too much recursion" },
])("leaves the caller's own error alone (%#)", (cause) => {
  const { code } = cause;
  expect(failing(500, cause)).toBe(cause);
  expect(cause.code).toBe(code);
});

it("does not take quoted input for the name of an ext type", () =>
  expect(fromParser(new SyntaxError("Bad: Error: Unknown extension 5"), "JSON").reason).toContain(
    "not valid JSON",
  ));

it("checks no cluster after the first invalid one", () => {
  let second;
  const read = (revive) => [revive("x"), (second = revive("y"))];
  expect(thrown(() => readWithPaths(9, undefined, read)).path).toEqual([0]);
  expect(second).toBeNull();
});
