import { mkdir, mkdtempDisposable } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { CopiesResult, StripLevel } from '../../../../shared/api/copies.ts';
import { Failure } from '../../../../shared/failure.ts';
import type { Item } from '../../../../shared/item.ts';
import type { Selection } from '../../../../shared/selection.ts';
import { render, subjectOf, type Rendering } from '../../../../shared/template/rendering.ts';
import { parseTemplate, type Template } from '../../../../shared/template/template.ts';
import { inParallel } from '../../runtime/in-parallel.ts';
import { causeOf } from '../../runtime/system-error.ts';
import { readyCopy, type CopySources } from './clean-copy.ts';
import { CopyFolder } from './copy-folder.ts';

interface Naming {
  selection: Selection;
  template: string;
}

interface CopiesRequest extends Naming {
  folder: string;
  strip?: StripLevel;
  size?: number;
}

const copiesAtOnce = 4;

async function nameOf(sources: CopySources, template: Template, item: Item, seq: number) {
  const needsTags = template.tags.length > 0;
  const [tags] = needsTags ? await sources.metadata.namedTags([item.path], template.tags) : [];
  return render(template, subjectOf(item, seq, tags));
}

export async function firstName(sources: CopySources, naming: Naming): Promise<string | null> {
  const template = parseTemplate(naming.template);
  const [item] = sources.catalog.select(naming.selection);
  if (!item) return null;
  const { folders, stem }: Rendering = await nameOf(sources, template, item, 1);
  return [...folders, stem].join('/');
}

function messageFor(error: unknown): string {
  return error instanceof Failure ? error.message : `No copy was made: ${causeOf(error)}.`;
}

export async function exportCopies(sources: CopySources, request: CopiesRequest) {
  const { strip, size } = request;
  const template = parseTemplate(request.template);
  const items = sources.catalog.select(request.selection);
  const root = resolve(request.folder);
  await mkdir(root, { recursive: true }).catch((cause: unknown) => {
    throw new Failure('invalid', `The folder ${root} cannot be made: ${causeOf(cause)}.`);
  });
  const folder = new CopyFolder(root);
  const result: CopiesResult = { copies: [], failures: [], cancelled: false };

  /** Copies are made side by side, and named in turn, so that numbers follow the capture order. */
  async function copy(item: Item, seq: number, previous: Promise<void>): Promise<void> {
    try {
      if (item.status === 'offline' || item.status === 'missing') {
        throw new Failure('unavailable', `No copy was made: the photo is ${item.status}.`);
      }
      await using bench = await mkdtempDisposable(join(sources.scratch, 'copy-'));
      const { files, note } = await readyCopy(sources, { item, strip, size, bench: bench.path });
      const name = await nameOf(sources, template, item, seq);
      await previous;
      result.copies.push({ source: item.path, paths: await folder.add(files, name), note });
    } catch (error) {
      await previous;
      result.failures.push({ path: item.path, message: messageFor(error) });
    }
  }

  await sources.tasks.run('Exporting copies', async (task) => {
    let seq = 0;
    let latest = Promise.resolve();
    function* untilCancelled() {
      for (const item of items) {
        if (task.signal.aborted) return;
        yield item;
      }
    }
    await inParallel(untilCancelled(), copiesAtOnce, async (item) => {
      seq += 1;
      await (latest = copy(item, seq, latest));
      task.progress(result.copies.length + result.failures.length, items.count);
    });
    result.cancelled = seq < items.count && task.signal.aborted;
  });
  await folder.flush();
  return result;
}
