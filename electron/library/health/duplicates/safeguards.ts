import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Likeness } from '../../../../shared/api/health.ts';
import type { Item, ItemFile } from '../../../../shared/item.ts';
import { fileAt, sameStamp } from '../../edits/disk/file-state.ts';
import type { Result } from '../../previews/job.ts';
import { realPathOf } from '../../runtime/real-path.ts';
import { causeOf } from '../../runtime/system-error.ts';
import type { Services } from '../../services.ts';
import { fileDigest } from '../file-digest.ts';
import { checksumTable } from '../verify/checksum-table.ts';
import { sightingOf } from '../verify/verification.ts';
import { comparedSide, difference, greatestDifference } from './fingerprint.ts';
import { imageDigest } from './item-marks.ts';

const mediaNames: Partial<Record<ItemFile['role'], string>> = {
  image: 'image',
  raw: 'RAW',
  video: 'video',
};

/** What a still can carry inside it, which the hash of its image data leaves out. */
const passengers = {
  'a motion photo’s video': ['EmbeddedVideoFile', 'MotionPhotoVideo', 'MotionPhoto', 'MicroVideo'],
  'an HDR gain map or a depth map': ['GainMapImage', 'DepthMapImage', 'DepthImage'],
};

/** Through a link, or through one share mounted twice, where only the device number differs. */
function areOneFile(a: string, b: string): boolean {
  if (realPathOf(a) === realPathOf(b)) return true;
  const [one, other] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
  const sameNumber = one.ino !== 0n && one.ino === other.ino;
  return sameNumber && (one.dev === other.dev || one.ctimeNs === other.ctimeNs);
}

/** The checks read the disk afresh: nothing that a search remembered is relied on. */
class Safeguards {
  readonly #services: Services;
  readonly #keeper: Item;
  readonly #copy: Item;
  /** The SHA-256 of each of the keeper's files. */
  readonly #digests = new Map<ItemFile, string>();

  constructor(services: Services, keeper: Item, copy: Item) {
    this.#services = services;
    this.#keeper = keeper;
    this.#copy = copy;
  }

  async objection(kind: Likeness): Promise<string | null> {
    const unsound = await this.#faultInKeeper();
    if (unsound) return unsound;
    for (const [index, file] of this.#copy.files.entries()) {
      const noun = mediaNames[file.role];
      if (!noun) continue;
      const loss = await this.#lossOf(file, index === 0 && kind === 'look-alike');
      if (loss === 'all' && index > 0) {
        return `Its ${noun}, ${basename(file.path)}, is not with the copy to keep.`;
      }
      if (loss) return loss === 'all' ? 'It is no longer the same as the copy to keep.' : loss;
    }
    return null;
  }

  async #faultInKeeper(): Promise<string | null> {
    const checksums = checksumTable(this.#services.user);
    if (this.#keeper.status !== 'ok') return `The copy to keep is ${this.#keeper.status}.`;
    for (const file of this.#keeper.files) {
      const name = `${basename(file.path)}, of the copy to keep,`;
      const stats = fileAt(file.path);
      if (!stats) return `${name} is no longer there.`;
      if (!sameStamp(file, stats)) return `${name} has changed since the last scan.`;
      if (this.#copy.files.some(({ path }) => fileAt(path) && areOneFile(path, file.path))) {
        return 'It and the copy to keep are one file, through a link.';
      }
      const seen = await sightingOf(this.#keeper, file);
      if (checksums.verdictOn(seen) === 'changed') return `${name} no longer matches its checksum.`;
      this.#digests.set(file, seen.sha256);
    }
    return null;
  }

  /** What would go with this file of the copy: nothing, all of it, or what a sentence says. */
  async #lossOf(file: ItemFile, likenessWillDo: boolean): Promise<string | null> {
    const { metadata } = this.#services;
    const fellows = this.#keeper.files.filter(({ role }) => role === file.role);
    const digest = await fileDigest(file.path);
    if (fellows.some((fellow) => this.#digests.get(fellow) === digest)) return null;
    const image = await imageDigest(file.path, metadata);
    for (const fellow of fellows) {
      const sameImage = image !== null && image === (await imageDigest(fellow.path, metadata));
      if (sameImage && file.role !== 'image') return null;
      if (sameImage || (likenessWillDo && fellow === this.#keeper.files[0])) {
        return (await this.#visibleLoss(file, fellow, sameImage)) ?? this.#hiddenLoss(file, fellow);
      }
    }
    return 'all';
  }

  async #visibleLoss(file: ItemFile, fellow: ItemFile, sameImage: boolean): Promise<string | null> {
    const sketch = ({ path }: ItemFile, { orientation }: Item): Promise<Result> =>
      this.#services.previews.decode({
        source: { kind: 'file', path },
        target: { kind: 'sketch', side: comparedSide },
        orientation: sameImage ? 1 : orientation,
      });
    const [going, staying] = await Promise.all([
      sketch(file, this.#copy),
      sketch(fellow, this.#keeper),
    ]);
    if (staying.kind === 'undrawn') {
      const neitherDraws = going.kind === 'undrawn' && staying.obstacle === 'content';
      return sameImage && neitherDraws
        ? null
        : `The copy to keep cannot be checked. ${staying.reason}`;
    }
    if (staying.damage) return 'The copy to keep is cut off or damaged.';
    if (going.kind === 'undrawn') return sameImage ? null : 'all';
    // The search compared thumbnails, which may be smoother than the files themselves.
    return difference(going.data, staying.data) <= 2 * greatestDifference ? null : 'all';
  }

  async #hiddenLoss(file: ItemFile, fellow: ItemFile): Promise<string | null> {
    const names = Object.values(passengers).flat();
    const [going = {}, staying = {}] = await this.#services.metadata.namedTags(
      [file.path, fellow.path],
      names,
    );
    for (const [passenger, tags] of Object.entries(passengers)) {
      if (tags.some((tag) => tag in going && !(tag in staying))) {
        return `It holds ${passenger}, which the copy to keep lacks.`;
      }
    }
    return null;
  }
}

/** Why a copy must stay; null if the keeper, as it is on disk now, holds all of its pictures. */
export async function objectionTo(
  services: Services,
  { kind, keeper, copy }: { kind: Likeness; keeper: Item; copy: Item },
): Promise<string | null> {
  try {
    return await new Safeguards(services, keeper, copy).objection(kind);
  } catch (error) {
    return `It could not be compared with the copy to keep: ${causeOf(error)}.`;
  }
}
