import { currencyCell, isinCell, priceCell, quantityCell } from "./cell-types";

export const isinColumn = {
  header: "isin",
  synonyms: ["isin code", "isin number", "isin nr", "isin nummer", "instrument isin", "security isin"],
  required: true,
  ...isinCell,
} as const;

export const currencyColumn = {
  header: "currency",
  synonyms: ["ccy", "curr", "currency code", "Währung", "Whg", "Wrg", "Abwicklungswährung"],
  // Deutsche Börse's list has both, and a buy-in is paid in this one.
  preferred: "settlement currency",
  required: true,
  ...currencyCell,
} as const;

export const quantityColumn = {
  header: "quantity",
  synonyms: ["qty", "units", "shares", "nominal", "Stückzahl", "Stück", "Stk", "Menge", "Anzahl", "Nominale"],
  required: true,
  ...quantityCell,
} as const;

export const priceColumn = {
  header: "price",
  synonyms: ["unit price", "Kurs", "Preis"],
  required: true,
  ...priceCell,
} as const;
