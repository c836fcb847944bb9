const SPELLINGS: Record<string, string> = {
  ä: "ae",
  ö: "oe",
  ü: "ue",
  Ä: "Ae",
  Ö: "Oe",
  Ü: "Ue",
  ß: "ss",
  ẞ: "SS",
  æ: "ae",
  Æ: "Ae",
  œ: "oe",
  Œ: "Oe",
  ø: "oe",
  Ø: "Oe",
  þ: "th",
  Þ: "Th",
  ð: "d",
  Ð: "D",
  đ: "d",
  Đ: "D",
  ł: "l",
  Ł: "L",
  ı: "i",
  "€": "EUR",
  "£": "GBP",
  "‘": "'",
  "’": "'",
  "‚": "'",
  "“": '"',
  "”": '"',
  "„": '"',
  "–": "-",
  "—": "-",
};

/** One line of printable ASCII: line breaks become a space, and what has no spelling becomes `?`. */
export function toAscii(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .normalize("NFC")
    .replace(/[^ -~]/gu, (character, position: number, whole: string) => {
      const spelling = SPELLINGS[character];
      if (spelling === undefined) return character;
      const amongCapitals = /^\p{Lu}{2}/u.test(whole.slice(position, position + 2));
      return amongCapitals ? spelling.toUpperCase() : spelling;
    })
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ")
    .replace(/[^ -~]/gu, "?");
}
