export const tagsContract = {};
