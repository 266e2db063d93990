export const checksums = ``;
