import { basename, dirname } from 'node:path';
import type { Item, ItemId } from '../../../../../shared/item.ts';
import { stemOf } from '../../../../../shared/template/rendering.ts';
import { counted } from '../../../../../shared/wording.ts';
import { Pace } from '../../../scan/pace.ts';
import { prefixOf } from '../../../scan/paths.ts';
import { knownNames } from '../../../scan/known-names.ts';
import { skip, type Draft, type Planner, type PlanSources, type Step } from '../../planner.ts';
import { boundCopies } from './bound-copies.ts';
import {
  collisionNotes,
  hindranceOf,
  place,
  suffixNote,
  type Applicant,
  type Placement,
} from './placement.ts';
import { TargetFolders, type TargetFolder } from './target-folders.ts';
import { joiningLibrary, targetRootOf } from './target-root.ts';

/** Where an item should be, or why it stays as it is. */
export type Wish = { folder: TargetFolder; stem: string } | { stays: string };

/** Is asked about each item that is free to move, once. */
export type Wishes = (
  items: Iterable<Item>,
) => AsyncIterable<[Item, Wish]> | Iterable<[Item, Wish]>;

export const inPlace = 'It has that name and place already.';

const namesOf = ({ files }: Item) => files.map(({ path }) => basename(path));

/** An item's applicant, and which of that applicant's lists of names is its own. */
type Ticket = { applicant: Applicant; index: number } | { stays: string };

function stepOf(item: Item, applicant: Applicant, placement: Placement, index: number): Step {
  const names = placement.names[index] ?? [];
  const before = [applicant.names, ...applicant.followers][index] ?? [];
  const [source, target] = [prefixOf(applicant.directory), prefixOf(applicant.folder.path)];
  const moves = before.map((name, at) => ({
    from: source + name,
    to: target + (names[at] ?? name),
  }));
  const isAsSeen =
    item.files.length === moves.length &&
    item.files.every(({ path }, at) => path === moves[at]?.from);
  if (!isAsSeen) return skip(item, 'It changed while the plan was being made.');
  if (moves.every(({ from, to }) => from === to)) return skip(item, inPlace);
  const note =
    index > 0
      ? 'It follows its original, whose Takeout JSON it shares.'
      : suffixNote(applicant, placement);
  return { kind: 'move', item, moves, note };
}

/** Turns wishes into moves of whole items, none onto a name that is or will be another file's. */
export async function moveSteps(
  items: Iterable<Item>,
  wishes: Wishes,
  sources: PlanSources,
): Promise<Omit<Draft, 'title'>> {
  const pace = new Pace();
  const { followersOf, stranded } = await boundCopies(items, sources, pace);
  const following = new Set([...followersOf.values()].flat().map(({ id }) => id));
  const free = Iterator.from(items).filter(({ id }) => !stranded.has(id) && !following.has(id));
  const tickets = new Map<ItemId, Ticket>([...stranded].map(([id, stays]) => [id, { stays }]));
  const applicants: Applicant[] = [];

  for await (const [item, wish] of wishes(free)) {
    const followers = followersOf.get(item.id) ?? [];
    const party = [item, ...followers];
    if (pace.due) await pace.rest();
    if ('stays' in wish) {
      for (const { id } of party) tickets.set(id, wish);
      continue;
    }
    const applicant = {
      directory: dirname(item.path),
      names: namesOf(item),
      followers: followers.map(namesOf),
      taken: item.taken.local,
      folder: wish.folder,
      stem: wish.stem,
    };
    const stays = hindranceOf(applicant);
    party.forEach(({ id }, index) => tickets.set(id, stays ? { stays } : { applicant, index }));
    if (!stays) applicants.push(applicant);
  }

  const placements = await place(applicants, 'move', pace);
  let suffixed = 0;
  function* steps(): Iterable<Step> {
    for (const item of items) {
      const ticket = tickets.get(item.id) ?? { stays: 'It changed while the plan was being made.' };
      if ('stays' in ticket) {
        yield skip(item, ticket.stays);
        continue;
      }
      const placement = placements.get(ticket.applicant);
      if (!placement) continue;
      const step = stepOf(item, ticket.applicant, placement, ticket.index);
      if (step.kind === 'move' && placement.stem !== ticket.applicant.stem) suffixed += 1;
      yield step;
    }
  }
  return { steps: steps(), notes: () => collisionNotes(suffixed) };
}

export const planMove: Planner<'move'> = async ({ to }, items, sources) => {
  const root = targetRootOf(to, sources);
  const folder = new TargetFolders(knownNames(sources.db, 'gone')).at(root.path);
  function* wishes(free: Iterable<Item>): Iterable<[Item, Wish]> {
    for (const item of free) {
      const isThere = dirname(item.path) === folder.path;
      yield [
        item,
        isThere ? { stays: 'It is in that folder already.' } : { folder, stem: stemOf(item.name) },
      ];
    }
  }
  return joiningLibrary(root, {
    title: (count) => `Move ${counted(count, 'photo')} to ${basename(root.path) || root.path}`,
    ...(await moveSteps(items, wishes, sources)),
  });
};
