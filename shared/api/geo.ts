export const geoContract = {};
