import type { Role } from "./roles";

/** Each role's menu, by path. The first is where the role lands. */
export const SECTIONS = {
  admin: ["members", "users", "rulebook", "emails", "audit"],
  supervisor: ["today", "auctions", "members", "rulebook", "emails", "audit"],
  coordinator: ["auctions", "history", "users", "limits", "rulebook", "audit"],
  trader: ["auctions", "history", "rulebook", "audit"],
  backoffice: ["rulebook", "audit"],
} as const satisfies Record<Role, readonly string[]>;

export type Section = (typeof SECTIONS)[Role][number];
