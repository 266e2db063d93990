export const datesContract = {};
