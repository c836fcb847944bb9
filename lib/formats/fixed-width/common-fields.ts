import { code, date, type FixedField, type FixedLayout, reference } from "./codec";

export function rawLayout(report: string, ...fields: FixedField[]): FixedLayout {
  const head = [code("reportId", 8), date("effectiveDate"), date("processingDate"), code("environment", 2)];
  return { name: `RAW${report}`, fields: [...head, ...fields] };
}

export const CLEARING_MEMBER = code("clearingMember", 5);
export const TRADING_MEMBER = code("tradingMember", 5);
export const MEMBERS = [CLEARING_MEMBER, TRADING_MEMBER];
export const BRANCH = [code("settlementLocation", 5), code("settlementAccount", 12)];
export const ACCOUNT = code("account", 2);
export const CURRENCY = code("currency", 3);
export const ISIN = code("isin", 12);
export const ORDER_NUMBERS = [reference("orderNumber", 16), reference("memberOrderNumber", 16)];
export const TRADE = [
  date("tradeDate"),
  code("venue", 4),
  reference("tradeNumber", 10),
  reference("suffix", 5),
];
