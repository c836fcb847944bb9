import type { Locale } from "@/lib/domain/locale";
import { Refusal } from "@/lib/domain/refusal";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { hashPassword, passwordMatches } from "@/lib/server/access/passwords";
import { revokeAccess } from "@/lib/server/access/sign-in";
import { countAttempt, refundAttempts } from "@/lib/server/access/throttle";
import { recordEvent } from "@/lib/server/audit/record-event";
import { db, transaction } from "@/lib/server/database/client";

export function changeOwnLocale(actor: Actor, locale: Locale): Promise<void> {
  authorise(actor, "useOwnAccount");
  return transaction(async () => {
    await db().user.update({ where: { id: actor.userId }, data: { locale } });
    await recordEvent(actor, {
      action: "user.changed",
      subject: actor.email,
      memberId: actor.memberId,
      details: { locale },
    });
  });
}

/** Ends the user's tokens and all other sign-ins. */
export async function changeOwnPassword(
  actor: Actor,
  input: { currentPassword: string; password: string },
): Promise<void> {
  authorise(actor, "useOwnAccount");
  const key = `password ${actor.userId}`;
  await countAttempt(key, 10);
  const user = await db().user.findUniqueOrThrow({ where: { id: actor.userId } });
  if (!(await passwordMatches(input.currentPassword, user.passwordHash)))
    throw new Refusal("wrong_password", {}, "currentPassword");
  await refundAttempts([key]);
  const passwordHash = await hashPassword(input.password);
  await transaction(async () => {
    await db().user.update({ where: { id: user.id }, data: { passwordHash } });
    await revokeAccess(user.id, actor.credential.id);
    await recordEvent(actor, { action: "user.passwordSet", subject: user.email, memberId: user.memberId });
  });
}
