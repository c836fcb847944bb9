import type { TRADE_REFUSALS } from "@/lib/domain/refusals/trades";
import type { Texts } from "@/lib/i18n/translate";

export const tradeRefusalTexts: Texts<keyof typeof TRADE_REFUSALS> = {
  unknown_member: ["There is no member {member}.", "Es gibt keinen Teilnehmer {member}."],
};
