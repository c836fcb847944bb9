import type { ReactNode } from "react";
import { requireActor } from "@/app/_page/current-actor";
import { type PageProps, readFilter } from "@/app/_page/page-input";
import { cashPreviewQuery } from "@/app/api/v1/_endpoints/cash-settlements";
import { ProposeCashSettlement } from "@/components/cash-settlements/propose-cash-settlement";
import { Refusal } from "@/lib/domain/refusal";
import { describeRefusal } from "@/lib/i18n/describe-refusal";
import { previewCashSettlement } from "@/lib/server/cash-settlements/propose-cash-settlement";

export default async function NewCashSettlementPage(props: PageProps): Promise<ReactNode> {
  const actor = await requireActor("supervise");
  const asked = await readFilter(cashPreviewQuery.partial({ clearingMember: true, isin: true }), props);
  const { clearingMember, isin } = asked;
  const outcome =
    clearingMember && isin
      ? await previewCashSettlement(actor, { ...asked, clearingMember, isin }).catch((error: unknown) => {
          if (error instanceof Refusal) return error;
          throw error;
        })
      : null;
  return outcome instanceof Refusal ? (
    <ProposeCashSettlement asked={asked} plan={null} obstacle={describeRefusal(outcome, actor.locale)} />
  ) : (
    <ProposeCashSettlement asked={asked} plan={outcome} obstacle={null} />
  );
}
