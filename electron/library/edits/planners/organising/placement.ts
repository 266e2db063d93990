import { stemOf } from '../../../../../shared/template/rendering.ts';
import { nameKey } from '../../../../../shared/template/safe-name.ts';
import { counted } from '../../../../../shared/wording.ts';
import type { Pace } from '../../../scan/pace.ts';
import { namesWithStem } from './file-names.ts';
import { NameClaims } from './name-claims.ts';
import type { TargetFolder } from './target-folders.ts';

/** The files of an item that wants a place. */
export interface Applicant {
  directory: string;
  /** The main file first. */
  names: readonly string[];
  /** The names of edited copies' files, which must follow to keep reading its Takeout JSON. */
  followers: (readonly string[])[];
  /** The wall clock. */
  taken: string;
  folder: TargetFolder;
  stem: string;
}

export interface Placement {
  stem: string;
  /** For the applicant, then for each of its followers. */
  names: (readonly string[])[];
}

/** `-edited`, from `IMG_1-edited.jpg` or `IMG_1-edited(2).jpg`. */
function editedMarkOf([name = '']: readonly string[]): string {
  return /-[^-]+?(?=(\(\d+\))?$)/.exec(stemOf(name))?.[0] ?? '';
}

function placementAs({ names, followers }: Applicant, stem: string): Placement {
  if (stemOf(names[0] ?? '') === stem) return { stem, names: [names, ...followers] };
  const following = followers.map((copy) => namesWithStem(copy, stem + editedMarkOf(copy)));
  return { stem, names: [namesWithStem(names, stem), ...following] };
}

/** Why it can have no place, whatever the others take. */
export function hindranceOf(applicant: Applicant): string | null {
  if (applicant.folder.obstacle) return applicant.folder.obstacle;
  if (applicant.names.length === 1 && applicant.followers.length === 0) return null;
  const names = placementAs(applicant, `${applicant.stem}-1`).names.flat();
  if (new Set(names.map(nameKey)).size === names.length) return null;
  return 'Two of its files would get the same name.';
}

/** Photos of one instant go by name, with `a` before `a-1` and `a-2` before `a-10`. */
function captureOrder(): (a: Applicant, b: Applicant) => number {
  const natural = new Intl.Collator('en', { numeric: true, sensitivity: 'accent' });
  const instant = ({ taken }: Applicant) => taken.slice(0, 19) + taken.slice(20).padEnd(9, '0');
  return (a, b) => {
    const [first, second] = [instant(a), instant(b)];
    if (first !== second) return first < second ? -1 : 1;
    return natural.compare(stemOf(a.names[0] ?? ''), stemOf(b.names[0] ?? ''));
  };
}

/** The paths that applicants give up, since they move rather than being copied. */
function vacatedBy(applicants: readonly Applicant[]): Map<string, Set<string>> {
  const vacated = new Map<string, Set<string>>();
  for (const { directory, names, followers } of applicants) {
    const gone = vacated.get(directory) ?? new Set();
    for (const name of [names, ...followers].flat()) gone.add(name);
    vacated.set(directory, gone);
  }
  return vacated;
}

/**
 * Gives each applicant the stem that it wants, or from the second on that stem with `-1`, `-2`.
 * The outcome depends on the order and on the files that stay, so a second run repeats it.
 */
export async function place(
  applicants: readonly Applicant[],
  manner: 'move' | 'copy',
  pace: Pace,
): Promise<Map<Applicant, Placement>> {
  const vacated = vacatedBy(manner === 'move' ? applicants : []);
  const claims = new Map<TargetFolder, NameClaims>();
  const placements = new Map<Applicant, Placement>();

  function claimsIn(folder: TargetFolder): NameClaims {
    const known = claims.get(folder);
    if (known) return known;
    const staying = folder.names.filter((name) => !vacated.get(folder.path)?.has(name));
    const made = new NameClaims(staying, folder.path);
    claims.set(folder, made);
    return made;
  }

  function tries(applicant: Applicant, stem: string): boolean {
    const placement = placementAs(applicant, stem);
    const origin = placement.names[0] === applicant.names ? applicant.directory : null;
    if (!claimsIn(applicant.folder).claim(placement.names.flat(), origin)) return false;
    placements.set(applicant, placement);
    return true;
  }

  // Every plain name is given out first, so that a suffix never takes the one that a photo wants.
  const waiting: Applicant[] = [];
  for (const applicant of applicants.toSorted(captureOrder())) {
    if (!tries(applicant, applicant.stem)) waiting.push(applicant);
    if (pace.due) await pace.rest();
  }
  const lastSuffixes = new Map<string, number>();
  for (const applicant of waiting) {
    const key = `${applicant.folder.path}/${nameKey(applicant.stem)}`;
    let suffix = (lastSuffixes.get(key) ?? 0) + 1;
    while (!tries(applicant, `${applicant.stem}-${suffix}`)) suffix += 1;
    lastSuffixes.set(key, suffix);
    if (pace.due) await pace.rest();
  }
  return placements;
}

export function suffixNote(applicant: Applicant, placement: Placement): string | undefined {
  if (placement.stem === applicant.stem) return undefined;
  const suffix = placement.stem.slice(applicant.stem.length);
  return `The name ${applicant.stem} is taken, so it gets ${suffix}.`;
}

export function collisionNotes(suffixed: number): string[] {
  if (suffixed === 0) return [];
  return [`${counted(suffixed, 'photo')} would share a name, and will get a number after it.`];
}
