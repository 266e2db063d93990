/** Letters that Unicode does not split into a base and an accent. */
const plainLetters: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};
const unsplitLetters = new RegExp(`[${Object.keys(plainLetters).join('')}]`, 'g');

/** Text as queries compare it: without case or accents. The vowel marks of other scripts stay. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|\p{Variation_Selector}/gu, '')
    .replace(unsplitLetters, (letter) => plainLetters[letter] ?? letter)
    .normalize('NFC');
}

/** Scripts that put no space between words, and emoji: each character is a word. */
const unspaced = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{Extended_Pictographic}]/gu;

/** The folded words of a text. */
export function wordsOf(text: string): string[] {
  const spaced = fold(text).replace(unspaced, ' $& ');
  return spaced.match(/[\p{L}\p{N}\p{M}\p{Extended_Pictographic}]+/gu) ?? [];
}
