import type { Locale } from "@/lib/domain/locale";
import type { Refusal, RefusalCode } from "@/lib/domain/refusal";
import { auctionRefusalTexts } from "./refusals/auctions";
import { endingRefusalTexts } from "./refusals/endings";
import { fileRefusalTexts } from "./refusals/files";
import { identityRefusalTexts } from "./refusals/identity";
import { requestRefusalTexts } from "./refusals/requests";
import { tradeRefusalTexts } from "./refusals/trades";
import { type Texts, translateText } from "./translate";

const refusalTexts: Texts<RefusalCode> = {
  ...requestRefusalTexts,
  ...auctionRefusalTexts,
  ...identityRefusalTexts,
  ...fileRefusalTexts,
  ...tradeRefusalTexts,
  ...endingRefusalTexts,
};

export function describeRefusal(refusal: Pick<Refusal, "code" | "values">, locale: Locale): string {
  return translateText(refusalTexts[refusal.code], locale, refusal.values);
}
