export const previewsContract = {};
