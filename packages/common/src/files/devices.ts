// Windows reserves some names, such as NUL, for devices. Node bypasses that rule, and would create
// a file that other programs cannot open or delete.
const RESERVED = /(?:^|[\\/])(NUL|CON|CONOUT\$|PRN|AUX|COM[1-9]|LPT[1-9]):?$/i;

/** Returns the path at which Node can open the Windows device that `path` names, if it names one. */
export function deviceAt(path: string): string | undefined {
  const name = process.platform === "win32" ? RESERVED.exec(path)?.[1] : undefined;
  return name && `\\\\.\\${name}`;
}
