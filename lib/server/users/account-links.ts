import { addMinutes } from "@/lib/domain/berlin-time";
import { accountLink } from "@/lib/i18n/letters/account-links";
import { randomSecret, sha256 } from "@/lib/server/access/secrets";
import { countAttempt } from "@/lib/server/access/throttle";
import { recordEvent } from "@/lib/server/audit/record-event";
import { readClock } from "@/lib/server/clock/read-clock";
import { db, transaction } from "@/lib/server/database/client";
import type { LinkPurpose, User } from "@/lib/server/database/generated/client";
import { queueMail } from "@/lib/server/mail/queue-mail";

const VALID_MINUTES: Record<LinkPurpose, number> = { setup: 24 * 60, invitation: 7 * 24 * 60, reset: 60 };

/** Only the secret's hash is stored. Using one of a user's links ends them all. */
export async function createLink(
  purpose: LinkPurpose,
  userId: string | null,
): Promise<{ path: string; expiresAt: Date }> {
  const secret = randomSecret();
  const expiresAt = addMinutes(await readClock(), VALID_MINUTES[purpose]);
  await db().accountLink.create({ data: { hash: sha256(secret), purpose, userId, expiresAt } });
  return { path: `/${purpose === "setup" ? "setup" : "password"}/${secret}`, expiresAt };
}

/** What a link is for, or null if it is not valid any more. */
export async function inspectLink(
  secret: string,
): Promise<{ purpose: LinkPurpose; email: string | null } | null> {
  const link = await db().accountLink.findUnique({
    where: { hash: sha256(secret), expiresAt: { gt: await readClock() } },
    include: { user: true },
  });
  return link && { purpose: link.purpose, email: link.user?.email ?? null };
}

/** An invitation to someone without a password, else a reset. Returns the link's path. */
export async function sendLink(by: { userId: string } | null, user: User): Promise<string> {
  const purpose = user.passwordHash ? "reset" : "invitation";
  const link = await createLink(purpose, user.id);
  await queueMail({
    kind: purpose,
    to: [{ email: user.email, locale: user.locale, memberId: user.memberId }],
    write: (locale) => accountLink(purpose, { ...link, email: user.email }, locale),
  });
  await recordEvent(by, { action: "user.linkSent", subject: user.email, memberId: user.memberId });
  return link.path;
}

/** Answers alike, and in about the same time, whether or not the address is known. */
export async function requestPasswordReset(email: string, address: string): Promise<void> {
  await countAttempt(`reset from ${address}`, 30);
  await countAttempt(`reset ${email} ${address}`, 3);
  const evenPace = new Promise((resolve) => setTimeout(resolve, 400));
  await transaction(async () => {
    const user = await db().user.findUnique({ where: { email, active: true } });
    if (user) await sendLink(null, user);
  });
  await evenPace;
}

/** The path of a new set-up link, or null once there is an administrator. */
export function createSetupLink(): Promise<string | null> {
  return transaction(async () =>
    (await db().user.count({ where: { role: "admin" } })) ? null : (await createLink("setup", null)).path,
  );
}
