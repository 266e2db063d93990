export const organiseContract = {};
