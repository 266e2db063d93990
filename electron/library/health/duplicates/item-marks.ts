import { hash } from 'node:crypto';
import type { Item } from '../../../../shared/item.ts';
import type { MetadataAccess } from '../../metadata/metadata-access.ts';
import { cacheKey } from '../../previews/renditions.ts';
import type { Services } from '../../services.ts';
import { fileDigest } from '../file-digest.ts';
import { hashedSide, perceptualHash, type Hash } from './fingerprint.ts';

export type ItemMarks = ReturnType<typeof itemMarks>;

const sampleBytes = 16_384;
/** What ExifTool reports where it finds no image data. */
const digestOfNothing = 'd41d8cd98f00b204e9800998ecf8427e';

/** ExifTool's hash of a file's image, video and sound data; null for a format that it has none for. */
export async function imageDigest(path: string, metadata: MetadataAccess): Promise<string | null> {
  const [tags] = await metadata.namedTags([path], ['ImageDataHash']);
  const digest = tags?.ImageDataHash;
  return digest === undefined || digest === digestOfNothing ? null : digest;
}

/** What items are compared by. It is all kept, so that a second search reads only what is new. */
export function itemMarks({ db, previews, metadata, log }: Services, signal: AbortSignal) {
  const selectBits = db
    .prepare<[number, string], Buffer>(
      'SELECT bits FROM fingerprints WHERE item_id = ? AND key = ?',
    )
    .pluck();
  const storeBits = db.prepare('INSERT OR REPLACE INTO fingerprints VALUES (?, ?, ?)');
  const selectDigest = db.prepare<[number, string, string], { digest: string | null }>(
    'SELECT digest FROM digests WHERE item_id = ? AND kind = ? AND stamp = ?',
  );
  const storeDigest = db.prepare('INSERT OR REPLACE INTO digests VALUES (?, ?, ?, ?)');

  /** As displayed, and then as stored where that differs. None for what cannot be drawn whole. */
  function knownHashes(item: Item): Hash[] {
    const bits = selectBits.get(item.id, cacheKey(item)) ?? Buffer.alloc(0);
    return Array.from({ length: bits.length / 8 }, (_, index) => [
      bits.readInt32BE(8 * index),
      bits.readInt32BE(8 * index + 4),
    ]);
  }

  async function hashes(item: Item): Promise<Hash[]> {
    const known = knownHashes(item);
    const sketch = known.length === 0 && (await previews.sketch(item, hashedSide));
    if (!sketch) return known;
    const made = [...new Set([1, item.orientation])].map((turn) => perceptualHash(sketch, turn));
    const bits = Buffer.alloc(8 * made.length);
    made.flat().forEach((half, index) => bits.writeInt32BE(half, 4 * index));
    storeBits.run(item.id, cacheKey(item), bits);
    return made;
  }

  /** A file that cannot be read now is left out of this search. */
  function unread(item: Item, error: unknown): null {
    if (!signal.aborted) log.error(`Comparing ${item.path}`, error);
    return null;
  }

  async function digest(item: Item, kind: 'file' | 'image'): Promise<string | null> {
    // An edit can leave the size and the time as they were, but not what the item says.
    const stamp = hash('sha1', JSON.stringify({ ...item, place: null }), 'base64');
    const known = selectDigest.get(item.id, kind, stamp);
    if (known) return known.digest;
    try {
      const { path } = item;
      const made = await (kind === 'file'
        ? fileDigest(path, { signal })
        : imageDigest(path, metadata));
      storeDigest.run(item.id, kind, stamp, made);
      return made;
    } catch (error) {
      return unread(item, error);
    }
  }

  /** Of a little from the middle: it tells apart most files that merely have the same size. */
  function sample(item: Item): Promise<string | null> {
    const start = Math.floor((item.files[0]?.size ?? 0) / 2);
    const range = { start, end: start + sampleBytes };
    return fileDigest(item.path, range).catch((error: unknown) => unread(item, error));
  }

  return { knownHashes, hashes, digest, sample };
}
