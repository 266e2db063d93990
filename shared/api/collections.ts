export const collectionsContract = {};
