import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';

const onWindows = process.platform === 'win32';
const script = createRequire(import.meta.url)(`exiftool-vendored.${onWindows ? 'exe' : 'pl'}`);

/** The program and first arguments of ExifTool as people run it, with none of our code. */
export const exiftoolCommand = onWindows ? [script] : ['perl', script];

export function exiftool(...args) {
  const [program, ...first] = exiftoolCommand;
  return execFileSync(program, [...first, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}

/** A file's tags, keyed `Group:Name`, as raw values. */
export function tagsOf(path, ...args) {
  return JSON.parse(exiftool('-j', '-G1', '-a', '-n', ...args, path))[0];
}

/** `{ 'XMP-dc:Subject': ['a', 'b'], 'Orientation#': 6 }` */
export function writeTags(path, tags) {
  const assignments = Object.entries(tags).flatMap(([tag, values]) =>
    [values].flat().map((value) => `-${tag}=${value}`),
  );
  exiftool('-overwrite_original', ...assignments, path);
}
