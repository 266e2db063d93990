import { TrackFault } from './track.ts';

const longestEntry = 50_000_000;

function parsed(entry: string): unknown {
  try {
    return JSON.parse(entry);
  } catch (cause) {
    throw new TrackFault('is damaged: one of its entries is not JSON', { cause });
  }
}

/**
 * Hands over each object of a document's outermost arrays. Years of location history are more
 * text than a string can hold, so only one entry is parsed at a time.
 */
export async function forEachEntry(
  texts: AsyncIterable<string>,
  visit: (entry: unknown) => void,
): Promise<void> {
  let depth = 0;
  let arrayDepth = Infinity;
  let inString = false;
  let escaped = false;
  let earlier: string | null = null;

  for await (const text of texts) {
    let start = 0;
    for (let index = 0; index < text.length; index++) {
      const character = text[index];
      if (inString) {
        inString = escaped || character !== '"';
        escaped = !escaped && character === '\\';
      } else if (character === '"') {
        inString = true;
      } else if (character === '{' || character === '[') {
        if (depth === arrayDepth) [earlier, start] = ['', index];
        depth++;
        if (character === '[') arrayDepth = Math.min(arrayDepth, depth);
      } else if (character === '}' || character === ']') {
        depth--;
        if (depth < arrayDepth) arrayDepth = Infinity;
        if (depth === arrayDepth && earlier !== null) {
          visit(parsed(earlier + text.slice(start, index + 1)));
          earlier = null;
        }
      }
    }
    if (earlier !== null) earlier += text.slice(start);
    if (earlier !== null && earlier.length > longestEntry) {
      throw new TrackFault('is not a track: one of its entries is far too long');
    }
  }
  if (depth > 0) throw new TrackFault('is cut off: its JSON does not end');
}
