import { toAscii } from "@/lib/formats/ascii";
import { type FieldType, type FieldValue, isNumeric } from "./layout";

const LEAST_DECIMALS: Partial<Record<FieldType, number>> = { quantity: 3, fee: 4 };

export function printedDate(date: string): string {
  return `${date.slice(8)}-${date.slice(5, 7)}-${date.slice(2, 4)}`;
}

/** As the Guide prints them: `4,400.000-`, with a space in the sign's place so that digits line up. */
function printedNumber(type: FieldType, value: string): string {
  const [whole = "", given = ""] = value.replace("-", "").split(".");
  const fraction = given.padEnd(LEAST_DECIMALS[type] ?? 0, "0");
  const isMinus = (type === "debit") !== (value.startsWith("-") && /[1-9]/.test(value));
  return `${whole.replace(/\B(?=(\d{3})+$)/g, ",")}${fraction && "."}${fraction}${isMinus ? "-" : " "}`;
}

/** ASCII, since any other character may be wider than its column. */
export function printedValue(type: FieldType, value: FieldValue): string {
  if (value === null) return isNumeric(type) ? "MISSING " : "";
  if (isNumeric(type)) return printedNumber(type, String(value));
  return type === "date" ? printedDate(String(value)) : toAscii(String(value));
}
