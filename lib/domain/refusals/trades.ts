export const TRADE_REFUSALS = {
  unknown_member: 422,
} as const;
