export const locatingEdits = [] as const;
