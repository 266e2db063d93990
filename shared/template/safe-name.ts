/**
 * File systems hold 255 bytes. The rest is for a collision suffix and the longest ending that a
 * companion takes (`.jpeg.supplemental-metadata.json`).
 */
export const longestName = 200;

const encoder = new TextEncoder();
const deviceName = /^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i;

export function byteLength(text: string): number {
  return encoder.encode(text).length;
}

/** Cuts between characters, never inside one. */
export function cutToBytes(text: string, bytes: number): string {
  if (text.length * 3 <= bytes) return text;
  return text.slice(0, encoder.encodeInto(text, new Uint8Array(bytes)).read);
}

/** Replaces what Windows, macOS or Linux refuses anywhere in a name. */
export function safeCharacters(text: string): string {
  return text
    .replace(/[\t\r\n]+/g, ' ')
    .replace(/[<>:"/\\|?*\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, '_')
    .normalize('NFC');
}

/** A leading dot would hide the file; Windows drops dots and spaces from the end. */
export function safeEnds(text: string): string {
  return text.replace(/^[.\s]+|(?<![.\s])[.\s]+$/g, '').replace(deviceName, '$1_');
}

/** A folder's name or a file's stem that every system takes. Empty if nothing of it is left. */
export function safeName(text: string): string {
  return safeEnds(cutToBytes(safeEnds(safeCharacters(text)), longestName));
}

/** Equal for names that Windows or macOS would take for the same file. */
export function nameKey(name: string): string {
  // Upper-casing joins ς with σ and ß with ss; lower-casing first brings in the capital ẞ.
  return name.toLowerCase().toUpperCase().normalize('NFC');
}
