import { dirname, join } from 'node:path';
import { presetSchema } from '../../../../../shared/api/keywords.ts';
import { isGuess } from '../../../../../shared/capture-time.ts';
import type { EditOf } from '../../../../../shared/edits/edit.ts';
import { Failure } from '../../../../../shared/failure.ts';
import type { MetadataChange } from '../../../../../shared/item.ts';
import { render, subjectOf, type Rendering } from '../../../../../shared/template/rendering.ts';
import { parseTemplate, uses, type Template } from '../../../../../shared/template/template.ts';
import { counted } from '../../../../../shared/wording.ts';
import { cardPathOf } from '../../../exchange/card.ts';
import { KnownPhotos } from '../../../exchange/known-photos.ts';
import { Pace } from '../../../scan/pace.ts';
import { isWithin } from '../../../scan/paths.ts';
import { savedList } from '../../../storage/saved-list.ts';
import type { Planner, PlanSources, Step } from '../../planner.ts';
import { changeOf } from '../describing/fields.ts';
import { editedKeywords } from '../describing/keywords.ts';
import { namesWithStem } from './file-names.ts';
import { losesDate } from './named-dates.ts';
import { leftOut, siftCard, type Newcomer } from './newcomers.ts';
import { collisionNotes, hindranceOf, place, suffixNote, type Applicant } from './placement.ts';
import { TargetFolders } from './target-folders.ts';
import { joiningLibrary, targetRootOf } from './target-root.ts';
import { withTags } from './template-tags.ts';

/** What is written to each copy. */
function describing(edit: EditOf<'import'>, sources: PlanSources) {
  const { preset: name } = edit;
  const preset = name === undefined ? null : savedList(sources, 'preset', presetSchema).find(name);
  if (name !== undefined && !preset) {
    throw new Failure('not-found', `There is no preset named "${name}".`);
  }
  const values = changeOf(preset?.values ?? {});
  const add = [...(preset?.keywords ?? []), ...edit.keywords];
  return ({ shot, lead }: Newcomer): MetadataChange => {
    if (!lead.record) return {};
    return {
      ...values,
      ...(add.length > 0 && { keywords: editedKeywords(shot.keywords, { add }) }),
    };
  };
}

/** No photo stays behind for want of a value: the card may be erased next. */
function remarksOn(newcomer: Newcomer, template: Template, { stem, missing }: Rendering): string[] {
  const { lead, files, shot, remarks } = newcomer;
  return [
    ...remarks,
    !lead.record && 'It cannot be read, and is copied as it is.',
    isGuess(shot.taken) && uses(template, 'date') && 'Its date is only a guess.',
    losesDate(shot.taken, stem, () => files) && 'Its date stands only in its old name.',
    missing.length > 0 && `It has no ${missing.join(' or ')}.`,
  ].filter((remark) => remark !== false);
}

/** An edited copy gets a Takeout JSON of its own, so that it may lie apart from its original. */
function filesOf({ lead, files, borrowed }: Newcomer) {
  return [...files, ...borrowed.map((json) => ({ ...json, name: `${lead.name}.json` }))];
}

/** The target may hold an earlier copy that no scan has seen. */
async function isThere(newcomer: Newcomer, applicant: Applicant, known: KnownPhotos) {
  const names = namesWithStem(applicant.names, applicant.stem);
  for (const [index, file] of filesOf(newcomer).entries()) {
    if (!(await known.isCopy(file, join(applicant.folder.path, names[index] ?? '')))) return false;
  }
  return true;
}

export const planImport: Planner<'import'> = async (edit, _items, sources) => {
  const template = parseTemplate(edit.template);
  const source = await cardPathOf(edit.source);
  const root = targetRootOf(edit.to, sources);
  const changeFor = describing(edit, sources);
  if (isWithin(root.path, source)) {
    throw new Failure(
      'invalid',
      `Choose a target outside ${source}: an import never writes there.`,
    );
  }
  const known = new KnownPhotos(sources);
  const { newcomers, skips, notes } = await sources.tasks.run('Looking for new photos', (task) =>
    siftCard(source, known, sources, task),
  );

  const folders = new TargetFolders();
  const wanted = new Map<Applicant, Newcomer>();
  let seq = 0;
  for await (const chunk of withTags(newcomers, template, sources.metadata)) {
    for (const [newcomer, tags] of chunk) {
      const { path, shot } = newcomer;
      const town = shot.gps && sources.places.nearest(shot.gps);
      const rendering = render(template, subjectOf({ ...shot, path, place: town }, ++seq, tags));
      const applicant = {
        directory: dirname(path),
        names: filesOf(newcomer).map(({ name }) => name),
        followers: [],
        taken: shot.taken.local,
        folder: folders.below(root.path, rendering.folders),
        stem: rendering.stem,
      };
      const target = applicant.folder.path;
      const hindrance = isWithin(target, source)
        ? 'The template would put it inside the source.'
        : hindranceOf(applicant);
      if (hindrance) skips.push(leftOut(path, hindrance));
      else if (await isThere(newcomer, applicant, known)) {
        skips.push(leftOut(path, `It is in ${target} already.`));
      } else
        wanted.set(applicant, { ...newcomer, remarks: remarksOn(newcomer, template, rendering) });
    }
  }

  const placements = await place([...wanted.keys()], 'copy', new Pace());
  const copies = [...wanted].flatMap(([applicant, newcomer]): Step[] => {
    const placement = placements.get(applicant);
    if (!placement) return [];
    const names = placement.names.flat();
    const pairs = filesOf(newcomer).map(({ path, name }, index) => ({
      from: path,
      to: join(applicant.folder.path, names[index] ?? name),
    }));
    const note = [suffixNote(applicant, placement) ?? [], newcomer.remarks].flat().join(' ');
    return [{ kind: 'copy', copies: pairs, change: changeFor(newcomer), note: note || undefined }];
  });
  const suffixed = [...placements].filter(([{ stem }, placement]) => placement.stem !== stem);
  const draft = {
    title: (count: number) => `Import ${counted(count, 'photo')}`,
    steps: [...copies, ...skips],
    notes: () => [...notes, ...collisionNotes(suffixed.length)],
  };
  return copies.length > 0 ? joiningLibrary(root, draft) : draft;
};
