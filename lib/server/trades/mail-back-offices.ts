import type { EmailKind } from "@/lib/domain/email";
import type { Share } from "@/lib/domain/spread";
import type { Trade } from "@/lib/domain/trades";
import { type Notice, writeNotice } from "@/lib/i18n/letters/notice";
import { findRecipients, type Mailing, queueMail } from "@/lib/server/mail/queue-mail";

async function backOfficeMailing(
  member: string,
  kind: EmailKind,
  notice: Notice,
  auctionIds: string[] = [],
): Promise<Mailing> {
  return {
    kind,
    auctionIds,
    to: await findRecipients({ role: "backoffice", memberId: member }),
    write: (locale) => writeNotice(notice, locale),
  };
}

export async function mailBackOffice(
  member: string,
  kind: EmailKind,
  notice: Notice,
  auctionIds?: string[],
): Promise<void> {
  await queueMail(await backOfficeMailing(member, kind, notice, auctionIds));
}

/** Tells each clearing and trading member of its own trades among these, and of no others. */
export async function mailOwners(
  shares: readonly Share<Trade>[],
  kind: EmailKind,
  write: (own: Share<Trade>[], isClearer: boolean) => Notice,
  auctionIds?: string[],
): Promise<void> {
  const mailings: Mailing[] = [];
  for (const member of new Set(shares.flatMap(({ item }) => [item.clearingMember, item.tradingMember]))) {
    const own = shares.filter(({ item }) => item.clearingMember === member || item.tradingMember === member);
    mailings.push(
      await backOfficeMailing(
        member,
        kind,
        write(
          own,
          own.some(({ item }) => item.clearingMember === member),
        ),
        auctionIds,
      ),
    );
  }
  await queueMail(...mailings);
}
