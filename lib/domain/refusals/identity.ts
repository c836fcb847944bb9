export const IDENTITY_REFUSALS = {
  wrong_credentials: 401,
  link_invalid: 404,
} as const;
