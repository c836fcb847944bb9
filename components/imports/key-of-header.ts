/** A template's `settled_quantity` is the field, and the text, `settledQuantity`. */
export function keyOfHeader(header: string): string {
  return header.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}
