/** A keyboard row: its indent in key widths, its characters, and its characters with Shift. */
type Row = readonly [indent: number, plain: string, shifted: string];

const KEYBOARDS = {
  "en-US_qwerty": [
    [0, "`1234567890-=", "~!@#$%^&*()_+"],
    [1.5, "qwertyuiop[]\\", "QWERTYUIOP{}|"],
    [1.75, "asdfghjkl;'", 'ASDFGHJKL:"'],
    [2.25, "zxcvbnm,./", "ZXCVBNM<>?"],
  ],
  "de-DE_qwertz": [
    [0, "^1234567890ß´", '°!"§$%&/()=?`'],
    [1.5, "qwertzuiopü+", "QWERTZUIOPÜ*"],
    [1.75, "asdfghjklöä#", "ASDFGHJKLÖÄ'"],
    [1.25, "<yxcvbnm,.-", ">YXCVBNM;:_"],
  ],
  "fr-FR_azerty": [
    [0, "²&é\"'(-è_çà)=", "²1234567890°+"],
    [1.5, "azertyuiop^$", "AZERTYUIOP¨£"],
    [1.75, "qsdfghjklmù*", "QSDFGHJKLM%µ"],
    [1.25, "<wxcvbn,;:!", ">WXCVBN?./§"],
  ],
} satisfies Record<string, readonly Row[]>;

/** The name of a keyboard layout. */
export type KeymapName = keyof typeof KEYBOARDS;

/** The names of the supported keyboard layouts. */
export const KEYMAPS = Object.keys(KEYBOARDS) as readonly KeymapName[];

interface Key {
  readonly chars: readonly string[];
  readonly row: number;
  readonly left: number;
  readonly right: number;
}

const SPACE_BAR: Key = { chars: [" "], row: 4, left: 4.25, right: 9.25 };

function touch(a: Key, b: Key): boolean {
  const overlap = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  return a.row === b.row ? overlap === 0 : Math.abs(a.row - b.row) === 1 && overlap > 0;
}

/** Maps each character of a layout to the characters on adjacent keys, with and without Shift. */
export function neighboursOn(name: KeymapName): ReadonlyMap<string, readonly string[]> {
  const keys = KEYBOARDS[name].flatMap(([indent, plain, shifted], row) =>
    Array.from(plain, (char, i): Key => ({
      chars: [char, shifted[i]!],
      row,
      left: indent + i,
      right: indent + i + 1,
    })),
  );
  // The space bar has neighbours but is not a neighbour itself, because a space would split a word.
  return new Map(
    [...keys, SPACE_BAR].flatMap((key) => {
      const around = keys.filter((other) => touch(key, other)).flatMap(({ chars }) => chars);
      return key.chars.map((char) => [char, around] as const);
    }),
  );
}
