import { mkdir, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { Handlers } from '../../../shared/api/declaration.ts';
import type { tagsContract } from '../../../shared/api/tags.ts';
import { Failure } from '../../../shared/failure.ts';
import type { Item } from '../../../shared/item.ts';
import { stemOf } from '../../../shared/template/rendering.ts';
import { safeName } from '../../../shared/template/safe-name.ts';
import { causeOf, errorCode } from '../runtime/system-error.ts';
import type { Services } from '../services.ts';

const signatures: readonly (readonly [string, RegExp])[] = [
  ['jpg', /^ffd8/],
  ['png', /^89504e47/],
  ['tif', /^(49492a00|4d4d002a)/],
  ['mp4', /^.{8}66747970/],
];

function extensionFor(data: Buffer): string {
  const start = data.toString('hex', 0, 8);
  return signatures.find(([, pattern]) => pattern.test(start))?.[0] ?? 'bin';
}

async function saveUnderFreeName(folder: string, stem: string, data: Buffer): Promise<string> {
  await mkdir(folder, { recursive: true });
  for (let number = 0; ; number += 1) {
    const path = join(folder, `${stem}${number > 0 ? `-${number}` : ''}.${extensionFor(data)}`);
    try {
      await writeFile(path, data, { flag: 'wx', flush: true });
      return path;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
  }
}

export function tagsCalls({ catalog, metadata }: Services): Handlers<typeof tagsContract> {
  function pathOf(id: number, file: number): string {
    const item = catalog.get(id);
    const path = item?.files[file]?.path;
    if (!item || !path) throw new Failure('not-found', 'That file is no longer in the library.');
    if (item.status === 'offline') {
      throw new Failure('unavailable', 'Its drive is offline. Connect it to read the tags.');
    }
    return path;
  }

  return {
    'tags.list': ({ id, file }) => metadata.allTags(pathOf(id, file)),
    'tags.pair': ({ selection }) => {
      const [left, right, third] = catalog.select(selection);
      if (!left || !right || third) throw new Failure('invalid', 'Select exactly two photos.');
      const tagsOf = async ({ id, name }: Item) => ({
        name,
        tags: await metadata.allTags(pathOf(id, 0)),
      });
      return Promise.all([tagsOf(left), tagsOf(right)]);
    },
    'tags.save': async ({ id, file, group, name, folder }) => {
      const path = pathOf(id, file);
      const data = await metadata.binaryTag(path, `${group}:${name}`);
      if (!data) throw new Failure('not-found', `${basename(path)} holds no ${name}.`);
      const stem = safeName(`${stemOf(basename(path))}-${name}`);
      return saveUnderFreeName(resolve(folder), stem, data).catch((cause: unknown) => {
        throw new Failure('invalid', `Nothing can be saved in ${folder}: ${causeOf(cause)}.`);
      });
    },
  };
}
