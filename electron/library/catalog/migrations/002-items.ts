export const items = ``;
