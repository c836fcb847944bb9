export const FILE_REFUSALS = {
  file_empty: 422,
} as const;
