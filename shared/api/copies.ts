export const copiesContract = {};
