import { zalgoEmbed, zalgofy } from "@zalgo/embed";

// Run `zalgo expand src/main.ts` to see the code in the clusters.
declare function add(a: number, b: number): number;
zalgoEmbed(
  "E\u0343\u034f\u034e\u0353\u0354\u0300\u0341\u0344\u0344\u0300\u031d\u0300\u0308\u0341\u030c\u0300\u0342\u0309\u0300\u031d\u031e\u0300\u0341\u0300\u030b\u0300\u0342\u031b",
);

export const [x, y] = [20, 1];
const sum = zalgoEmbed<number>("E\u0358\u0300\u030b\u0300\u0359");

console.log(add(sum, sum), zalgofy("Zalgo").length);
