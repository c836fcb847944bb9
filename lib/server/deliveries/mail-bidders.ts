import type { EmailKind } from "@/lib/domain/email";
import { type Notice, writeNotice } from "@/lib/i18n/letters/notice";
import { biddersOf } from "@/lib/server/auctions/bidders";
import { queueMail } from "@/lib/server/mail/queue-mail";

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
