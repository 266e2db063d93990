import { join, relative, resolve, sep } from 'node:path';
import { describingPlanners } from '../../electron/library/edits/planners/describing/planners.ts';

/*
 * Lets a test hand the edit path any steps at all, by standing in for the planner of rotations.
 * It must be imported before the library is.
 */
const planRotate = describingPlanners.rotate;
let chosen = null;
describingPlanners.rotate = (edit, items, sources) =>
  chosen
    ? { title: () => 'Chosen steps', ...chosen([...items]) }
    : planRotate(edit, items, sources);

async function planSteps(library, draftFor) {
  chosen = draftFor;
  const edit = { kind: 'rotate', turn: 'left' };
  return library
    .call('plans.create', { selection: { query: '' }, edit })
    .finally(() => (chosen = null));
}

/** `names` maps files to where they go, both relative to the folder. */
export function planMoves(library, folder, names, libraryFolder) {
  const nameOf = (path) => relative(folder, path).replaceAll(sep, '/');
  const movesOf = ({ files }) =>
    files
      .filter(({ path }) => nameOf(path) in names)
      .map(({ path }) => ({ from: path, to: resolve(folder, names[nameOf(path)]) }));
  return planSteps(library, (items) => ({
    steps: items.map((item) => ({ kind: 'move', item, moves: movesOf(item) })),
    libraryFolder,
  }));
}

export async function move(library, folder, names, libraryFolder) {
  const { id } = await planMoves(library, folder, names, libraryFolder);
  return library.call('plans.apply', { id });
}

/** `items` are lists of names, which keep those names in the other folder. */
export async function copy(library, from, to, items, change = {}) {
  const stepOf = (names) => ({
    kind: 'copy',
    copies: names.map((name) => ({ from: join(from, name), to: join(to, name) })),
    change,
  });
  const { id } = await planSteps(library, () => ({ steps: items.map(stepOf) }));
  return library.call('plans.apply', { id });
}
