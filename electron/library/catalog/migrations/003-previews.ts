export const previews = ``;
