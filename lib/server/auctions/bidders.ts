import { BIDDER_ROLES } from "@/lib/domain/roles";
import { findRecipients, type Recipient } from "@/lib/server/mail/queue-mail";

/** Every bidder of every participant, and of the firms in `also`, which may have been suspended since they bid. */
export function findBidders(also: string[] = []): Promise<Recipient[]> {
  return findRecipients({
    role: { in: [...BIDDER_ROLES] },
    OR: [{ member: { admission: "admitted" } }, { memberId: { in: also } }],
  });
}
