import { isGuess } from '../../../../shared/capture-time.ts';
import type { Item, Shot } from '../../../../shared/item.ts';
import { shotOf } from '../../metadata/shot.ts';
import { FileProblem } from '../disk/file-problem.ts';
import { existingFile, sameStamp } from '../disk/file-state.ts';
import type { Entry, WriteWork } from '../journal/entry.ts';
import { differenceOf } from '../plans/difference.ts';
import { rereadChanged } from './indexing.ts';
import type { Run } from './run.ts';
import type { Subject } from './staging.ts';

type Described = Pick<Subject, 'files' | 'borrowed'> & { shot: Shot };

const appearedSincePlan = 'The file appeared since the plan was made. Make the edit again.';
const changedSincePlan = 'The file has changed since the plan was made. Make the edit again.';

function seenAsPlanned(work: WriteWork) {
  return work.files.map((planned) => {
    const seen = existingFile(planned.path);
    if (!sameStamp(planned, seen)) throw new FileProblem(planned.path, changedSincePlan);
    return { ...planned, seen };
  });
}

/** An edit that keeps the time and the size shows in no stamp, but it does in the catalogue. */
function holdsWhatThePlanSaw(item: Item, work: WriteWork): boolean {
  const { after } = differenceOf(item, work.before);
  return item.files.length === work.files.length && Object.keys(after).length === 0;
}

function borrowedBy({ services, loansOf }: Run, item: Item): Subject['borrowed'] {
  if (item.files.some(({ role }) => role === 'takeout')) return [];
  return loansOf(item).map(({ json: path }) => {
    return { path, role: 'takeout', format: 'JSON', record: services.scanner.recordOf(path) };
  });
}

async function fromCatalogue(run: Run, work: WriteWork): Promise<Described> {
  const { services } = run;
  const planned = seenAsPlanned(work);
  await rereadChanged(services, planned, run.unscannedBeside);
  const id = services.scanner.itemAt(work.path);
  const item = id === null ? null : services.catalog.get(id);
  if (!item) throw new FileProblem(work.path, 'The file is not in the catalogue. Scan its folder.');
  const files = item.files.map((file) => {
    const seen = planned.find(({ path }) => path === file.path)?.seen;
    if (!seen) throw new FileProblem(file.path, appearedSincePlan);
    return { ...file, seen, record: services.scanner.recordOf(file.path) };
  });
  if (!holdsWhatThePlanSaw(item, work)) throw new FileProblem(work.path, changedSincePlan);
  return { files, borrowed: borrowedBy(run, item), shot: item };
}

/** Copies may lie outside the library's folders, where the catalogue does not know them. */
async function fromCopies({ services, entries }: Run, entry: Entry<WriteWork>): Promise<Described> {
  const { files: copies } = entries.get(entry.seq - 1, 'copy').work;
  entry.work.files = copies.flatMap(({ to, copy }) =>
    copy ? [{ path: to, size: copy.size, mtimeMs: copy.mtimeMs }] : [],
  );
  const files: Subject['files'] = [];
  for (const file of seenAsPlanned(entry.work)) {
    let record = services.scanner.recordOf(file.path);
    if (!record) {
      const [reading] = await services.metadata.read([file.path], 'user');
      if (reading?.kind === 'read') record = reading.record;
    }
    if (!record && files.length === 0) {
      throw new FileProblem(file.path, 'It was copied, but cannot be read, so it was not edited.');
    }
    files.push({
      ...file,
      record,
      role: record?.role ?? 'companion',
      format: record?.format ?? null,
    });
  }
  return { files, borrowed: [], shot: shotOf(files) };
}

/** Checks that an item is still what the plan saw, and finds what staging must know of it. */
export async function subjectOf(run: Run, entry: Entry<WriteWork>): Promise<Subject> {
  const { work } = entry;
  const { shot, ...described } = work.followsCopy
    ? await fromCopies(run, entry)
    : await fromCatalogue(run, work);
  return { entry, ...described, timeIsDate: isGuess(shot.taken) && !work.change.taken };
}
