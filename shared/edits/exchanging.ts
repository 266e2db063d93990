export const exchangingEdits = [] as const;
