/** A spreadsheet runs CSV text that starts like a formula, unless an apostrophe leads it. */
export function guardFormula(text: string): string {
  return /^'*\s*[=+\-@]/.test(text) ? `'${text}` : text;
}

/** Undoes `guardFormula`, and the `="0012"` by which other programs keep zeros. */
export function unguardFormula(text: string): string {
  if (text.startsWith("'")) return /^'+\s*[=+\-@]/.test(text) ? text.slice(1).trim() : text;
  return text.startsWith('="') ? (/^="([^"]*)"$/.exec(text)?.[1]?.trim() ?? text) : text;
}
