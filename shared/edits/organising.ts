export const organisingEdits = [] as const;
