import { render, type JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { DecodePanel } from "./panels/decode.tsx";
import { EncodePanel } from "./panels/encode.tsx";
import { FilesPanel } from "./panels/files.tsx";
import { InspectPanel } from "./panels/inspect.tsx";
import { PythonPanel } from "./panels/python.tsx";
import { TyposPanel } from "./panels/typos.tsx";

const PANELS = [
  ["Encode", EncodePanel, "Turn text into one character, or make it invisible."],
  ["Decode", DecodePanel, "Decode a text in any format."],
  ["Inspect", InspectPanel, "See what a pasted text really holds."],
  ["Python", PythonPanel, "Turn a script into one cluster that still runs."],
  ["Files", FilesPanel, "Hide a file in a PDF or a picture, or get it back out."],
  ["Typos", TyposPanel, "Hide a message as typing mistakes."],
] as const;

const hashOf = (name: string): string => `#${name.toLowerCase()}`;

/** Stops the browser from opening a dropped file or link. Only text on a text field is left to it. */
function stayOnPage(event: DragEvent): void {
  const isField = event.target instanceof Element && event.target.matches(":read-write");
  if (!isField || event.dataTransfer?.types.includes("Files")) event.preventDefault();
}

function App(): JSX.Element {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    addEventListener("hashchange", () => setHash(location.hash));
    for (const type of ["dragover", "drop"] as const) addEventListener(type, stayOnPage);
  }, []);
  const [current] = PANELS.find(([name]) => hashOf(name) === hash) ?? PANELS[0];

  return (
    <>
      <header>
        <h1>
          <img src="icon.svg" alt="" width={36} height={36} />
          zalgo
        </h1>
        <nav aria-label="Tools">
          {PANELS.map(([name]) => (
            <a href={hashOf(name)} aria-current={name === current ? "page" : undefined}>
              {name}
            </a>
          ))}
        </nav>
      </header>
      <main>
        {/* All panels stay mounted, so that each keeps its input. */}
        {PANELS.map(([name, Panel, purpose]) => (
          <section hidden={name !== current} aria-label={name}>
            <h2>{purpose}</h2>
            <Panel />
          </section>
        ))}
      </main>
      <footer>
        Nothing leaves your browser. Hiding is not encryption: anyone who looks can read it.
      </footer>
    </>
  );
}

render(<App />, document.body);
