import { type ReadOptions, readTable, type TableBatch } from "@/lib/formats/table/read-table";
import { IMPORT_LAYOUTS, type ImportKind, type ImportRows } from "./layouts";

/** Reads a file for an import. Batches and faults are those of `readTable`. */
export function readImport<Kind extends ImportKind>(
  kind: Kind,
  bytes: Buffer,
  options: ReadOptions = {},
): AsyncGenerator<TableBatch<ImportRows[Kind]>> {
  return readTable(bytes, IMPORT_LAYOUTS[kind], options);
}
