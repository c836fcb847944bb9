/** A workbook cell that is not text. `text` is a plain decimal, an ISO date and time, or the error shown. */
export type TypedCell = {
  type: "number" | "percent" | "date" | "error";
  text: string;
  /** The digits that a format such as `0000000` pads a number to. */
  width?: number;
};

/** Text is already trimmed; an empty cell is "" or missing. */
export type Cell = string | TypedCell;

export type SheetRow = { row: number; cells: (Cell | undefined)[] };

export type RowChunk = { rows: SheetRow[]; progress: number };

/** One way to see a file as rows: a workbook's sheet, or a text cut at one delimiter. */
export type Sheet = {
  name: string;
  /** The filled rows, from the start on every call. */
  chunks(): AsyncGenerator<RowChunk>;
  /** Refuses a sheet that is clearly past the row limit, much sooner than reading it would. */
  checkLength(): Promise<void>;
};

export function cellText(cell: Cell | undefined): string {
  return typeof cell === "object" ? cell.text : (cell ?? "");
}

/** A value as a message quotes it. */
export function excerpt(cell: Cell | undefined): string {
  const text = cellText(cell);
  return text.length > 40 ? `${text.slice(0, 40).toWellFormed()}…` : text;
}

/** Drops stray and invisible spaces, and gives line breaks and accents one spelling. */
export function tidy(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]/g, "")
    .replace(/\p{Zs}/gu, " ")
    .replace(/\r\n?/g, "\n")
    .normalize("NFC")
    .trim();
}
