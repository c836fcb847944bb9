import type { EmailKind } from "@/lib/domain/email";
import { BIDDER_ROLES } from "@/lib/domain/roles";
import { type Notice, writeNotice } from "@/lib/i18n/letters/notice";
import { findRecipients, queueMail, type Recipient } from "@/lib/server/mail/queue-mail";

export function biddersOf(member: string): Promise<Recipient[]> {
  return findRecipients({ memberId: member, role: { in: [...BIDDER_ROLES] } });
}

export async function mailBidders(
  { member, auctionId }: { member: string; auctionId: string },
  kind: EmailKind,
  notice: Notice,
): Promise<void> {
  await queueMail({
    kind,
    to: await biddersOf(member),
    auctionIds: [auctionId],
    write: (locale) => writeNotice(notice, locale),
  });
}
