import { code, date, type FixedLayout, number, reference } from "./codec";
import { ACCOUNT, CURRENCY, ISIN, MEMBERS, ORDER_NUMBERS, rawLayout } from "./common-fields";

// Circular 19/02, File Interface Layouts, 2.3.1 to 2.3.5 and 3. These are only read.

const GROUP = code("marginGroup", 5);
const CLASS = code("marginClass", 5);
const POSITION = [...MEMBERS, ACCOUNT, GROUP, CLASS, CURRENCY];
const GROSS_TRADE = [code("venue", 4), date("tradeDate"), reference("tradeNumber", 10), ...ORDER_NUMBERS];
const RATES = ["cashInterestRate", "interestRateUp", "interestRateDown"];

export const RAWCC011 = rawLayout(
  "CC011",
  ...MEMBERS,
  ACCOUNT,
  CURRENCY,
  CLASS,
  ...RATES.map((name) => number(name, 15)),
  ISIN,
  number("settlementPrice", 16),
  number("couponRate", 15),
  date("settlementDate"),
  ...GROSS_TRADE,
  number("securityPosition", 17),
  number("cashPosition", 16),
  code("adjustmentSide", 1),
  code("adjustmentValue", 1),
  number("securityLiquidatingValue", 16),
  number("cashLiquidatingValue", 16),
  number("adjustedMargin", 16),
);

export const RAWCC040 = rawLayout(
  "CC040",
  ...POSITION,
  code("upsideDownside", 1),
  code("recordType", 1),
  code("productId", 4),
  code("optionClass", 1),
  ISIN,
  reference("expirationMonth", 4),
  reference("settlementDay", 2),
  number("exercisePrice", 5),
  number("versionNumber", 1),
  number("cashInterestRate", 15),
  code("closingPrice", 11),
  code("extremeUnderlyingValue", 11),
  number("riskPosition", 19),
  code("netIndicator", 1),
  number("contractSize", 14),
  number("currentValue", 19),
  number("extremeValue", 19),
  code("riskValue", 11),
  number("theoreticalValue", 19),
  number("shortOptionCompensation", 6),
  number("outOfTheMoneyShortPosition", 6),
  number("netFuturesPositions", 6),
  number("tradingUnitValue", 10),
  number("extremeTheoreticalValue", 20),
  number("riskTheoreticalValue", 20),
);

export const RAWCC041 = rawLayout(
  "CC041",
  ...POSITION,
  ...RATES.map((name) => number(name, 15)),
  ISIN,
  number("couponRate", 15),
  number("securityPrice", 16),
  number("maximumPrice", 16),
  number("minimumPrice", 16),
  date("settlementDate"),
  number("netRiskPosition", 17),
  number("currentLiquidatingValue", 16),
  number("valueAtMaximumPrice", 16),
  number("valueAtMinimumPrice", 16),
  number("differenceAtMaximumPrice", 16),
  number("differenceAtMinimumPrice", 16),
);

export const RAWCC050 = rawLayout(
  "CC050",
  ...MEMBERS,
  CURRENCY,
  ACCOUNT,
  GROUP,
  CLASS,
  number("premiumMargin", 18),
  number("currentLiquidatingMargin", 16),
  number("futuresSpreadMargin", 18),
  number("additionalMargin", 16),
  number("unadjustedMargin", 16),
);

export const RAWCC080 = rawLayout(
  "CC080",
  ...POSITION,
  ISIN,
  date("settlementDate"),
  code("positionType", 6),
  ...GROSS_TRADE,
  number("securityPosition", 17),
  number("cashAmount", 16),
  number("additionalMarginUsage", 1),
);

export const FPICMGBP: FixedLayout = {
  name: "FPICMGBP",
  fields: [
    GROUP,
    number("groupOffsetFactor", 4),
    CLASS,
    ISIN,
    number("marginParameterUp", 7),
    number("marginParameterDown", 7),
    code("marginParameterUnit", 1),
    CURRENCY,
    number("decimalShift", 1),
    number("exchangeRate", 13),
    number("settlementPeriod", 3),
  ],
};

export const FPICTHEE: FixedLayout = {
  name: "FPICTHEE",
  fields: [
    ISIN,
    GROUP,
    CLASS,
    number("marginParameterUp", 12),
    number("marginParameterDown", 12),
    code("marginParameterUnit", 1),
    number("price", 16),
    number("priceType", 1),
    date("nearestSettlementDate"),
    CURRENCY,
    ...RATES.map((name) => number(name, 14)),
  ],
};

export const FPICTHES: FixedLayout = {
  name: "FPICTHES",
  fields: [
    ISIN,
    code("underlyingIsin", 12),
    date("nearestSettlementDate"),
    CURRENCY,
    number("cashInterestRate", 14),
    number("ratio", 19),
    number("exercisePrice", 16),
    date("subscriptionStart"),
    date("subscriptionEnd"),
    number("volatility", 19),
    number("daysToDividend", 3),
    number("dividend", 16),
    number("price", 16),
    number("underlyingPrice", 16),
    number("priceType", 1),
  ],
};
