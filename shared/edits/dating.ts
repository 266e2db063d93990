export const datingEdits = [] as const;
