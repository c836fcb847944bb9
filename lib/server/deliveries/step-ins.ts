import type { StepIn } from "@/lib/domain/buy-in";
import { Refusal } from "@/lib/domain/refusal";
import { stepInNotice } from "@/lib/i18n/letters/buy-in-notices";
import { recordEvent } from "@/lib/server/audit/record-event";
import type { Books } from "@/lib/server/books/books";
import { db } from "@/lib/server/database/client";
import type { Prisma } from "@/lib/server/database/generated/client";
import { publishChange } from "@/lib/server/live/publish-change";
import { mailBidders } from "./mail-bidders";
import { findStepIns } from "./read-step-ins";

export async function announceStep(books: Books, stepIn: StepIn): Promise<void> {
  const { status, orderNumber, auctionId, member } = stepIn;
  await recordEvent(books.actor, {
    action: `stepIn.${status}`,
    subject: orderNumber,
    auctionId,
    memberId: member,
  });
  if (status === "invited" || status === "withdrawn")
    await mailBidders(stepIn, "stepIn", stepInNotice(stepIn));
  await publishChange({ topic: "offers", memberId: member });
}

export async function closeStepIn(books: Books, stepIn: StepIn, status: StepIn["status"]): Promise<StepIn> {
  if (stepIn.status !== "invited") throw new Refusal("step_in_closed");
  await db().stepIn.update({ where: { id: stepIn.id }, data: { status } });
  await announceStep(books, { ...stepIn, status });
  return { ...stepIn, status };
}

export async function withdrawStepIns(books: Books, where: Prisma.StepInWhereInput): Promise<void> {
  for (const stepIn of await findStepIns({ ...where, status: "invited" }))
    await closeStepIn(books, stepIn, "withdrawn");
}
