import type { Item } from '../../../../shared/item.ts';
import { mediaUrl } from '../../../../shared/media-url.ts';
import { stampOf } from '../disk/file-state.ts';
import type { Step } from '../planner.ts';
import { differenceOf } from './difference.ts';
import type { Line } from './plan.ts';

type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;

function itemLine(item: Item, work: Line['work'], note?: string): Line {
  const thumbnail = mediaUrl(item, 'thumbnail');
  return { itemId: item.id, path: item.path, thumbnail, note: note ?? null, work };
}

function writeLine({ item, change, note }: StepOf<'write'>): Line {
  const { before, after } = differenceOf(item, change);
  if (Object.keys(after).length === 0) {
    return itemLine(item, { kind: 'skip', reason: 'Nothing to change.' });
  }
  const files = item.files.map((file) => ({ path: file.path, ...stampOf(file) }));
  const { path } = item;
  const work = { path, files, before, change: after, followsCopy: false, rewrites: [] };
  return itemLine(item, { kind: 'write', ...work }, note);
}

function moveLine({ item, moves, note }: StepOf<'move'>): Line {
  const files = item.files.flatMap((file) => {
    const to = moves.find(({ from }) => from === file.path)?.to ?? file.path;
    return to === file.path ? [] : [{ from: file.path, to, ...stampOf(file) }];
  });
  if (files.length === 0) return itemLine(item, { kind: 'skip', reason: 'It is there already.' });
  return itemLine(item, { kind: 'move', files }, note);
}

function copyLines({ copies, change, note }: StepOf<'copy'>, thumbnail: string): Line[] {
  const [main] = copies;
  if (!main) return [];
  const line = { itemId: null, path: main.from, thumbnail, note: note ?? null };
  const files = copies.map(({ from, to }) => ({ from, to, copy: null }));
  const lines: Line[] = [{ ...line, work: { kind: 'copy', files, change } }];
  if (Object.keys(change).length > 0) {
    const work = { path: main.to, files: [], before: {}, change, followsCopy: true, rewrites: [] };
    lines.push({ ...line, note: null, work: { kind: 'write', ...work } });
  }
  return lines;
}

/** `thumbnail` is the address for a file that the catalogue does not know. */
export function linesOf(step: Step, thumbnail: string): Line[] {
  switch (step.kind) {
    case 'write':
      return [writeLine(step)];
    case 'move':
      return [moveLine(step)];
    case 'copy':
      return copyLines(step, thumbnail);
    case 'skip': {
      const work = { kind: 'skip', reason: step.reason } as const;
      if (step.item) return [{ ...itemLine(step.item, work), path: step.path }];
      return [{ itemId: null, path: step.path, thumbnail: null, note: null, work }];
    }
  }
}
