import { Refusal } from "@/lib/domain/refusal";
import type { SettlementInstruction } from "@/lib/formats/settlement/instruction";
import { writeMt54x } from "@/lib/formats/settlement/mt54x";
import { writeSese023 } from "@/lib/formats/settlement/sese023";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { settlementAccounts } from "@/lib/server/members/read-members";
import { getDelivery } from "./read-deliveries";

/** The winner's instruction to deliver or, for staff, the clearing house's matching one to receive. */
export async function writeInstruction(
  actor: Actor,
  orderNumber: string,
  {
    format,
    direction,
  }: { format: "mt543" | "mt541" | "sese023"; direction?: "deliver" | "receive" | undefined },
): Promise<{ name: string; extension: "txt" | "xml"; content: string }> {
  const { route, name, instructionNumber, member, ...trade } = await getDelivery(actor, orderNumber);
  const receives = format === "mt541" || direction === "receive";
  if (receives) authorise(actor, "supervise");
  const { custody } = route;
  // The account may have been added since the trade was made.
  const deliveringAccount = route.sellerAccount ?? (await settlementAccounts(custody)).get(member);
  if (!deliveringAccount) throw new Refusal("account_missing", { member, custody });
  const instruction: SettlementInstruction = {
    ...trade,
    direction: receives ? "receive" : "deliver",
    instructionNumber: custody === "GS" ? Number(instructionNumber) : null,
    instrumentName: name,
    custody,
    deliveringAccount,
    receivingAccount: route.houseAccount,
  };
  const file = `${instruction.direction}-${orderNumber}`;
  return format === "sese023"
    ? { name: file, extension: "xml", content: writeSese023(instruction) }
    : { name: file, extension: "txt", content: writeMt54x(instruction) };
}
