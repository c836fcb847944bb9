/** Decimals are plain decimal strings such as `-1234.50`, dates are ISO, and null is an empty cell. */
type ExportValue = string | number | null;

export type ExportColumn<Row> = {
  header: string;
  type: "text" | "integer" | "decimal" | "date";
  value(row: Row): ExportValue;
};

export type ExportRows<Row> = AsyncIterable<Row> | Iterable<Row>;

const CHUNK_CHARACTERS = 64 * 1024;
const SPELLINGS = { integer: /^-?\d+$/, decimal: /^-?\d+(\.\d+)?$/, date: /^\d{4}-\d\d-\d\d$/ };

/** A field's name as a header, in snake case like the import templates. */
export function headerOf(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

/** Only text is escaped when written, so anything else must be what its column says. */
export function exportText<Row>(column: ExportColumn<Row>, row: Row): string {
  const text = String(column.value(row) ?? "");
  if (column.type === "text" || text === "" || SPELLINGS[column.type].test(text)) return text;
  throw new TypeError(`Column ${column.header} is of type ${column.type} but holds "${text}".`);
}

/** Joins small pieces into chunks that are worth a write. */
export async function* inChunks(pieces: ExportRows<string>): AsyncGenerator<Buffer> {
  let pending = "";
  for await (const piece of pieces) {
    pending += piece;
    if (pending.length < CHUNK_CHARACTERS) continue;
    yield Buffer.from(pending);
    pending = "";
  }
  if (pending) yield Buffer.from(pending);
}
