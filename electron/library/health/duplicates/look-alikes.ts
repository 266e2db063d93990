import type { CaptureTime } from '../../../../shared/capture-time.ts';
import type { Item, ItemId } from '../../../../shared/item.ts';
import { difference, greatestDifference, isFlat } from './fingerprint.ts';

/** At most this many near hashes are compared pixel by pixel with any one photo. */
const mostComparisons = 12;

function sameShape(a: Item, b: Item): boolean {
  if (!a.width || !a.height || !b.width || !b.height) return false;
  return Math.abs(Math.log(a.width / a.height / (b.width / b.height))) < 0.02;
}

/** A copy may have lost the fraction of a second. */
function sameMoment(a: CaptureTime, b: CaptureTime): boolean {
  return a.local.startsWith(b.local) || b.local.startsWith(a.local);
}

/** The frames of a burst or a time-lapse can look the same, but their times tell them apart. */
function areTwoShots(a: Item, b: Item): boolean {
  const isRecorded = ({ taken }: Item) => taken.source !== 'mtime' && taken.source !== 'name';
  if (isRecorded(a) && isRecorded(b)) return !sameMoment(a.taken, b.taken) && a.camera === b.camera;
  // Screenshots have only their names to date them.
  const named = a.taken.source === 'name' && b.taken.source === 'name';
  return named && a.width === b.width && !sameMoment(a.taken, b.taken);
}

function mayBeCopies(a: Item, b: Item): boolean {
  return a.kind === 'photo' && b.kind === 'photo' && sameShape(a, b) && !areTwoShots(a, b);
}

/** The candidate that a photo differs least from, if that is little enough for a copy. */
export async function closestLookAlike(
  item: Item,
  candidates: readonly Item[],
  sketchOf: (item: Item) => Promise<Uint8Array | null>,
): Promise<ItemId | null> {
  const plausible = candidates.filter((other) => mayBeCopies(item, other));
  const own = plausible.length > 0 ? await sketchOf(item) : null;
  if (!own || isFlat(own)) return null;
  const compared = await Promise.all(
    plausible.slice(0, mostComparisons).map(async (other) => {
      const theirs = await sketchOf(other);
      return { id: other.id, apart: theirs ? difference(own, theirs) : Infinity };
    }),
  );
  const [closest] = compared.sort((a, b) => a.apart - b.apart);
  return closest && closest.apart <= greatestDifference ? closest.id : null;
}
