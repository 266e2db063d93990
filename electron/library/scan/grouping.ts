import type { FileRole } from '../../../shared/item.ts';
import { appleOriginalStem, folded, stemOf, takeoutMatch, uneditedName } from './family.ts';
import { isMedia } from './file-kinds.ts';
import { isSameShot, roleOf, type Member } from './same-shot.ts';

/** The files of one item. */
export interface Group<File extends Member> {
  /** The file that stands for the item. */
  lead: File;
  /** The lead first, and sidecars in their order of precedence. */
  files: File[];
  /** Another item's Takeout JSON, which speaks for this one too. */
  borrowed: File[];
}

/**
 * `keep` is for Lightkeep's own changes, which neither split an item nor join two: halfway through
 * a shift of dates, the files of a pair disagree.
 */
export type Bonds = 'keep' | 'judge';

const roleOrder: FileRole[] = ['image', 'raw', 'video', 'sidecar', 'takeout', 'companion'];

const stem = ({ name }: Member) => stemOf(folded(name));

function rank(file: Member): number[] {
  const role = roleOf(file);
  const media = isMedia(role);
  return [
    Number(!file.present),
    Number(!media),
    Number(media && file.record === null),
    roleOrder.indexOf(role),
    // Puts `a.raf.xmp` before `a.xmp`.
    role === 'sidecar' ? -file.name.length : 0,
  ];
}

function byPrecedence(a: Member, b: Member): number {
  const others = rank(b);
  const gaps = rank(a).map((value, index) => value - (others[index] ?? 0));
  return gaps.find((gap) => gap !== 0) ?? (a.name < b.name ? -1 : 1);
}

/** How surely a companion is a media file's; 0 if it is not. */
function claim(companion: Member, media: Member): number {
  const role = roleOf(companion);
  if (role === 'takeout') {
    const match = takeoutMatch(companion.name, media.name);
    // Any program may write `a.json`: only its content makes that one Takeout's.
    return companion.record?.role === 'takeout' || (match === 3 && !companion.record) ? match : 0;
  }
  if (stemOf(companion.name) === media.name) return 5;
  if (stem(companion) === folded(media.name)) return 4;
  if (role === 'companion') {
    if (appleOriginalStem(stem(companion)) !== stem(media)) return 0;
    return /\.thm$/i.test(companion.name) === (roleOf(media) === 'video') ? 2 : 1;
  }
  if (stem(companion) !== stem(media)) return 0;
  const exact = stemOf(companion.name) === stemOf(media.name) ? 0.5 : 0;
  return (roleOf(media) === 'raw' ? 2 : 1) + exact;
}

function best<File>(files: readonly File[], score: (file: File) => number): File | undefined {
  const scores = files.map(score);
  const top = scores.reduce((a, b) => Math.max(a, b), 0);
  return top > 0 ? files[scores.indexOf(top)] : undefined;
}

/** The companion that is gone stays only with a photo that is gone too. */
function ownerOf<File extends Member>(companion: File, media: readonly File[]): File | undefined {
  const alike = media.filter(({ present }) => present === companion.present);
  const score = (file: File) => claim(companion, file);
  return best(alike, score) ?? (companion.present ? best(media, score) : undefined);
}

function groupMedia<File extends Member>(media: File[], companions: File[], bonds: Bonds) {
  const sidecars = companions.filter((file) => roleOf(file) === 'sidecar');
  const owners = new Map(sidecars.map((sidecar) => [sidecar, ownerOf(sidecar, media)]));
  const candidate = (file: File) => ({
    file,
    sidecars: sidecars.filter((sidecar) => owners.get(sidecar) === file),
  });
  const lacksVideo = ({ files }: Group<File>) => files.every((file) => roleOf(file) !== 'video');

  function joinsByStem(group: Group<File>, file: File): boolean {
    if (stem(group.lead) !== stem(file)) return false;
    const rivals = group.files.filter((other) => roleOf(other) === roleOf(file));
    return [group.lead, ...rivals].every((other) => isSameShot(candidate(other), candidate(file)));
  }

  function joinsByContent(group: Group<File>, file: File): boolean {
    const id = file.record?.contentId;
    return Boolean(id) && roleOf(file) === 'video' && group.lead.record?.contentId === id;
  }

  const groups: Group<File>[] = [];
  const isKept = ({ lead }: Group<File>, file: File) =>
    bonds === 'keep' && lead.itemId !== null && file.itemId !== null;

  function join(file: File, joins: (group: Group<File>, file: File) => boolean): boolean {
    const open = groups.filter(({ lead }) => lead.present === file.present);
    const home =
      open.find((group) => isKept(group, file) && group.lead.itemId === file.itemId) ??
      open.find(
        (group) =>
          !isKept(group, file) &&
          (roleOf(file) !== 'video' || lacksVideo(group)) &&
          joins(group, file),
      );
    home?.files.push(file);
    return home !== undefined;
  }

  // Stems go first: an iPhone's edited pair has the same content identifier as the original pair.
  const looseVideos: File[] = [];
  for (const file of media) {
    if (join(file, joinsByStem)) continue;
    if (roleOf(file) === 'video') looseVideos.push(file);
    else groups.push({ lead: file, files: [file], borrowed: [] });
  }
  for (const file of looseVideos) {
    if (!join(file, joinsByContent)) groups.push({ lead: file, files: [file], borrowed: [] });
  }
  return groups;
}

/** An edited copy has no JSON of its own. It owns the original's if the original is not there. */
function shareTakeout<File extends Member>(groups: Group<File>[], companions: File[]): void {
  const jsons = companions.filter((file) => file.present && file.record?.role === 'takeout');
  for (const group of groups) {
    if (group.files.some((file) => roleOf(file) === 'takeout')) continue;
    const original = uneditedName(group.lead.name);
    if (original === null) continue;
    const json =
      best(jsons, ({ name }) => takeoutMatch(name, original)) ??
      // The edited copy of a HEIC is a JPEG.
      best(jsons, ({ name }) => takeoutMatch(name, `${stemOf(original)}.heic`));
    if (!json) continue;
    const owned = groups.some(({ files }) => files.includes(json));
    (owned ? group.borrowed : group.files).push(json);
  }
}

/**
 * Sorts files of one directory into items, those with the best claim to an old item's id first.
 * A companion that belongs to no photo is in no group.
 */
export function groupFiles<File extends Member>(
  files: readonly File[],
  bonds: Bonds,
): Group<File>[] {
  const sorted = files.toSorted(byPrecedence);
  const media = sorted.filter((file) => isMedia(roleOf(file)));
  const companions = sorted.filter((file) => !isMedia(roleOf(file)));
  const groups = groupMedia(media, companions, bonds);
  for (const companion of companions) {
    const owner = ownerOf(companion, media);
    if (owner) groups.find((group) => group.files.includes(owner))?.files.push(companion);
  }
  shareTakeout(groups, companions);
  return groups.sort((a, b) => byPrecedence(a.lead, b.lead));
}
