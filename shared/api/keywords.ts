export const keywordsContract = {};
