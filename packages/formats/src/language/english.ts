// The cost in bits of each English letter after another, as a hexadecimal digit. The row is the
// previous letter and the column is the next; index 0 is a word boundary. The counts come from the
// SCOWL word list and a few licence texts, with equal weight.
const PAIRS = [
  "a45445555478555448543565969",
  "4a5458759596353a59343667858",
  "6469839a936a28949a357399a4a",
  "53a6a3aa34a45aa2a95734aaa7a",
  "15896287938a68849a659588a7a",
  "258535678799563867335867679",
  "249aa44a93aa4a93aa4744aaa5a",
  "249aa39644aa58557a3695a9a7a",
  "4389918a939a77839a6645a8a6a",
  "8553545599a855236953385a9a6",
  "63aaa1aaa5aaaaa37aaaa2aaaaa",
  "25798289739858578a8387a8a6a",
  "3388637992a838948a956589a4a",
  "3348a28a93aa85734a94a599a8a",
  "359534638597787489833669969",
  "466557459697542559354455889",
  "6399939954a939934a3554a9a4a",
  "9aaaaaaaaaaaaaaaaaaa90aaaaa",
  "337662778395756479645678a5a",
  "1696938954a76785589435a8a7a",
  "3497938933aa68849a4466a6a59",
  "45445576a5a944375a33399a999",
  "83aaa1aaa2aaaaa4aa9aa79aa8a",
  "4279738932a868538a5589a8a99",
  "4493a39953aa97963999267965a",
  "16777588859976736a5579a8998",
  "339a91aaa2a969a67aaaa899a75",
];

/** The index of a word boundary. The letters are 1 to 26. */
export const EDGE = 0;

/** Returns the cost in bits of the letter `next` after `previous`. */
export function letterBits(previous: number, next: number): number {
  const digit = PAIRS[previous]!.charCodeAt(next);
  return digit - (digit < 0x61 ? 0x30 : 0x57);
}
