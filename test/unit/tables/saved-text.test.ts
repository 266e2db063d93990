import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { savedText } from '../../../electron/library/exchange/saved-text.ts';

const western = `${'path,title\n'.repeat(400)}Hütte, 5 € “so”\n`;
const worldly = `${western}豆娘 🌋`;

test.each([
  ['utf8', false, worldly],
  ['utf8', true, worldly],
  ['utf16le', false, worldly],
  ['utf16le', true, worldly],
  ['utf16be', false, worldly],
  ['utf16be', true, worldly],
  ['windows-1252', false, western],
])('%s (with a mark: %s) is decoded wherever its pieces end', async (encoding, addBOM, text) => {
  const bytes = iconv.encode(text, encoding, { addBOM });
  for (const size of [1, 3, bytes.length]) {
    const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
      bytes.subarray(index * size, (index + 1) * size),
    );
    expect((await Array.fromAsync(savedText(pieces))).join('')).toBe(text);
  }
});
