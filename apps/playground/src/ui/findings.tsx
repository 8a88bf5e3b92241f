import type { JSX } from "preact";
import { counted, type Download, type Inspected, type ListedFinding } from "../shared/model.ts";
import { useDelivery } from "./use-delivery.ts";

function SavePayload({ payload, place }: { payload: Download; place: string }): JSX.Element {
  const { status, save } = useDelivery(payload, "payload");
  return (
    <>
      <small role="status">{status}</small>
      <button
        type="button"
        class="quiet"
        aria-label={`Save the payload at ${place}`}
        onClick={save}
      >
        Save
      </button>
    </>
  );
}

function Finding({ title, place, preview, notes, payload }: ListedFinding): JSX.Element {
  return (
    <li>
      <div class="bar">
        <span>
          <strong>{title}</strong> <small>{place}</small>
        </span>
        {payload && <SavePayload payload={payload} place={place} />}
      </div>
      <code>{preview}</code>
      {notes.map((line) => (
        <p class="about">{line}</p>
      ))}
    </li>
  );
}

/** The list of findings, under a heading that claims no more than was checked. */
export function Findings({ count, findings, stricter, unread }: Inspected): JSX.Element {
  const allClear = unread ? "Nothing was found in what could be read" : "Nothing hidden was found";
  const nothing = stricter ? "The other checks find something" : allClear;
  return (
    <div>
      <h3 aria-live="polite">
        {count === 0 ? nothing : counted(count, "finding")}
        {count > findings.length && `: the first ${findings.length}`}
      </h3>
      {unread && <p class="about">{unread}</p>}
      <ol class="findings">
        {findings.map((finding) => (
          <Finding {...finding} />
        ))}
      </ol>
    </div>
  );
}
