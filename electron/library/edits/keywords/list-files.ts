import { readFile, stat, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { Failure } from '../../../../shared/failure.ts';
import { byteSize } from '../../../../shared/wording.ts';
import { decodeSavedText } from '../../exchange/saved-text.ts';
import { causeOf } from '../../runtime/system-error.ts';
import { roleByName } from '../../scan/file-kinds.ts';
import { formatKeywordList, parseKeywordList } from './keyword-list.ts';

const largestListBytes = 10_000_000;

export async function readKeywordList(path: string): Promise<string[]> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > largestListBytes) throw new Error(`it is over ${byteSize(largestListBytes)}`);
    const keywords = parseKeywordList(decodeSavedText(await readFile(path)).text);
    if (keywords.length === 0) throw new Error('it is empty');
    return keywords;
  } catch (cause) {
    const message = `${path} cannot be read as a keyword list: ${causeOf(cause)}.`;
    throw new Failure('invalid', message, { cause });
  }
}

export async function writeKeywordList(path: string, keywords: Iterable<string>): Promise<void> {
  if (roleByName(basename(path))) {
    throw new Failure('invalid', `${path} is named like a photo's file. End the name with .txt.`);
  }
  try {
    await writeFile(path, formatKeywordList(keywords));
  } catch (cause) {
    throw new Failure('invalid', `${path} cannot be written: ${causeOf(cause)}.`, { cause });
  }
}
