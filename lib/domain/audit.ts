/** Each action's topic decides who may read it; see lib/server/audit/list-events.ts. */
export const AUDIT_ACTIONS = {
  "auction.announced": "auction",
  "auction.opened": "auction",
  "auction.closed": "auction",
  "auction.postponed": "auction",
  "auction.extended": "auction",
  "auction.cancelled": "auction",
  "auction.confirmed": "auction",
  "proposal.made": "auction",
  "proposal.approved": "auction",
  "proposal.rejected": "auction",
  "offer.entered": "offer",
  "offer.deleted": "offer",
  "offer.filled": "offer",
  "limit.set": "limit",
  "limit.removed": "limit",
  "member.created": "access",
  "member.changed": "access",
  "member.admitted": "access",
  "member.suspended": "access",
  "user.invited": "access",
  "user.changed": "access",
  "user.deactivated": "access",
  "user.reactivated": "access",
  "user.recovered": "access",
  "user.linkSent": "access",
  "user.passwordSet": "access",
  "user.secondFactorSet": "access",
  "user.secondFactorRemoved": "access",
  "user.recoveryCodeUsed": "access",
  "user.signedIn": "access",
  "user.signedOut": "access",
  "token.created": "access",
  "token.revoked": "access",
  "email.resent": "system",
  "rulebook.saved": "system",
  "closingDay.added": "system",
  "closingDay.removed": "system",
  "clock.moved": "system",
} as const;

export type AuditAction = keyof typeof AUDIT_ACTIONS;
export type AuditTopic = (typeof AUDIT_ACTIONS)[AuditAction];
export type AuditDetails = Record<string, string | number | boolean | null>;

export interface AuditEvent {
  id: string;
  at: string;
  /** An email address; "staff" where a firm reads what staff did; null for the system. */
  actor: string | null;
  action: AuditAction;
  subject: string;
  member: string | null;
  auctionId: string | null;
  details: AuditDetails;
}
