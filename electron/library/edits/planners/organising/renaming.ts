import { dirname, relative, sep } from 'node:path';
import { isGuess } from '../../../../../shared/capture-time.ts';
import type { EditOf } from '../../../../../shared/edits/edit.ts';
import type { Item } from '../../../../../shared/item.ts';
import {
  render,
  stemOf,
  subjectOf,
  type Subject,
} from '../../../../../shared/template/rendering.ts';
import { parseTemplate, uses, type Template } from '../../../../../shared/template/template.ts';
import { counted } from '../../../../../shared/wording.ts';
import { knownNames } from '../../../scan/known-names.ts';
import { isWithin } from '../../../scan/paths.ts';
import type { Planner, PlanSources } from '../../planner.ts';
import { matchPath, type Unknown } from './earlier-runs.ts';
import { inPlace, moveSteps, type Wish } from './moving.ts';
import { losesDate } from './named-dates.ts';
import { TargetFolders } from './target-folders.ts';
import { joiningLibrary, targetRootOf } from './target-root.ts';
import { withTags } from './template-tags.ts';

type Tagged = [Item, Subject['tags']];

/** Works out each item's name and folder under one template. */
class Naming {
  readonly #edit: EditOf<'rename'>;
  readonly #template: Template;
  readonly #root: string | null;
  readonly #sources: PlanSources;
  readonly #folders: TargetFolders;
  readonly #staysInFolder: boolean;
  /** The tokens that would feed on their own result in a second run. */
  readonly #open: Unknown[];
  #seq = 1;

  constructor(
    edit: EditOf<'rename'>,
    template: Template,
    root: string | null,
    sources: PlanSources,
  ) {
    this.#edit = edit;
    this.#template = template;
    this.#root = root;
    this.#sources = sources;
    this.#folders = new TargetFolders(knownNames(sources.db, 'gone'));
    this.#staysInFolder = root === null && template.segments.length === 1;
    const changing: Unknown[] = this.#staysInFolder ? ['name'] : ['name', 'folder'];
    this.#open = changing.filter((token) => uses(template, token));
  }

  async *wishes(items: Iterable<Item>): AsyncIterable<[Item, Wish]> {
    let ties: Tagged[] = [];
    for await (const chunk of withTags(items, this.#template, this.#sources.metadata)) {
      for (const tagged of chunk) {
        if (ties[0] && ties[0][0].taken.local !== tagged[0].taken.local) {
          yield* this.#wishesOfTies(ties);
          ties = [];
        }
        ties.push(tagged);
      }
    }
    yield* this.#wishesOfTies(ties);
  }

  /** Photos of one instant come by name, which a run changes: they keep the order that it gave. */
  *#wishesOfTies(ties: Tagged[]): Iterable<[Item, Wish]> {
    if (ties.length > 1 && uses(this.#template, 'seq')) {
      const last = this.#seq + ties.length - 1;
      const numberOf = ([item, tags]: Tagged) => {
        const subject = subjectOf(item, this.#seq, tags);
        return Number(this.#match(item, subject, [...this.#open, 'seq'], last)?.seq ?? last + 1);
      };
      const numbers = new Map(ties.map((tagged) => [tagged, numberOf(tagged)]));
      ties.sort((a, b) => (numbers.get(a) ?? 0) - (numbers.get(b) ?? 0));
    }
    for (const [item, tags] of ties) {
      const wish = this.#wish(item, subjectOf(item, this.#seq, tags));
      if (!('stays' in wish) || wish.stays === inPlace) this.#seq += 1;
      yield [item, wish];
    }
  }

  #baseOf(item: Item): string {
    return this.#staysInFolder ? dirname(item.path) : (this.#root ?? item.folder);
  }

  #match(item: Item, subject: Subject, open: readonly Unknown[], lastSeq?: number) {
    const [base, directory] = [this.#baseOf(item), dirname(item.path)];
    if (!isWithin(directory, base)) return null;
    const folders = directory === base ? [] : relative(base, directory).split(sep);
    return matchPath(this.#template, subject, [...folders, stemOf(item.name)], open, lastSeq);
  }

  /** A photo that the template has named, but that lies elsewhere, gives up its earlier name. */
  #earlierName(item: Item, subject: Subject): string | null {
    const parts = this.#template.segments.at(-1) ?? [];
    const isAddedTo = parts.length > 1 && parts.some(({ kind }) => kind === 'name');
    if (this.#staysInFolder || !isAddedTo) return subject.name;
    const stemOnly = { ...this.#template, segments: [parts] };
    return matchPath(stemOnly, subject, [stemOf(item.name)], ['name'])?.name ?? subject.name;
  }

  #wish(item: Item, subject: Subject): Wish {
    const { includeGuesses } = this.#edit;
    if (!includeGuesses && isGuess(item.taken) && uses(this.#template, 'date')) {
      return { stays: 'Its date is only a guess. Set a date, or include uncertain dates.' };
    }
    const name = this.#earlierName(item, subject);
    const { folders, stem, missing } = render(this.#template, { ...subject, name });
    if (missing[0] !== undefined) {
      return { stays: `It has no ${missing[0]}. Give a fallback, as in {${missing[0]}|Unknown}.` };
    }
    if (this.#open.length > 0 && this.#match(item, subject, this.#open)) return { stays: inPlace };
    const recorded = () =>
      item.files.map((file) => ({ ...file, record: this.#sources.scanner.recordOf(file.path) }));
    if (!includeGuesses && losesDate(item.taken, stem, recorded)) {
      return {
        stays:
          'Its date stands only in its name, and would be lost. Write it into the file, or include uncertain dates.',
      };
    }
    return { folder: this.#folders.below(this.#baseOf(item), folders), stem };
  }
}

export const planRename: Planner<'rename'> = async (edit, items, sources) => {
  const template = parseTemplate(edit.template);
  const root = edit.to === undefined ? null : targetRootOf(edit.to, sources);
  const naming = new Naming(edit, template, root?.path ?? null, sources);
  return joiningLibrary(root, {
    title: (count) => `Rename ${counted(count, 'photo')}`,
    ...(await moveSteps(items, (free) => naming.wishes(free), sources)),
  });
};
