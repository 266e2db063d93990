import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { failureData } from '../../../shared/failure.ts';
import { blankShot } from '../../../shared/item.ts';
import { render, subjectOf } from '../../../shared/template/rendering.ts';
import { nameKey, safeName } from '../../../shared/template/safe-name.ts';
import { strftime } from '../../../shared/template/strftime.ts';
import { parseTemplate } from '../../../shared/template/template.ts';
import { exiftool } from '../../support/plain-exiftool.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { workspace } from '../../support/workspace.ts';

const taken = { local: '2019-11-20T14:03:07.12', offset: '+02:00' };

function named(template, values = {}) {
  const item = { ...blankShot(taken), path: '/photos/Trip/IMG_1.jpg', place: null, ...values };
  const { folders, stem } = render(parseTemplate(template), subjectOf(item, 7, { ISO: '200' }));
  return [...folders, stem].join('/');
}

test.each([
  ['{date:%Y/%m/%Y-%m-%d_%H%M%S}', {}, '2019/11/2019-11-20_140307'],
  ['{date}_{name}', {}, '2019-11-20_IMG_1'],
  ['{date:%Y}\\{folder} {seq:3}', {}, '2019/Trip 007'],
  ['{date:%S%-3f}', {}, '07120'],
  ['{city|Nowhere}/{tag:ISO}-{tag:Make|none}', {}, 'Nowhere/200-none'],
  ['{city|}/{name}', {}, 'IMG_1'],
  ['{country}/{city}', { city: 'Roma', place: { city: 'Rome', country: 'Italy' } }, 'Italy/Roma'],
  ['{{{name}}}', {}, '{IMG_1}'],
  ['{folder}-{name}', { path: 'C:\\Photos\\a.b.jpg' }, 'Photos-a.b'],
  ['{title}', { title: '../x' }, '_x'],
  ['{title}/{name}', { title: '..' }, 'IMG_1'],
  ['{title}', { title: 'a:b?' }, 'a_b_'],
  ['{title}', { title: 'CON' }, 'CON_'],
  ['{title}', { title: 'nul.txt' }, 'nul_.txt'],
  ['{title}_{seq}', { title: '山'.repeat(400) }, `${'山'.repeat(50)}_7`],
])('%s with %j gives its name', (template, values, expected) => {
  expect(named(template, values)).toBe(expected);
});

test.each([
  ['', 0, 'empty'],
  ['a{nam}', 1, 'not a token'],
  ['{date:%Y', 0, 'never closed'],
  ['name}', 4, 'closes nothing'],
  ['x{date:%Y%Q}', 9, '"%Q" is not a date code'],
  ['{date:%Y%%-c.%%e}', 8, 'not needed'],
  ['{seq:x}', 5, 'digits'],
  ['{tag:-all=}', 5, 'one ExifTool tag'],
  ['{tag:FileName}', 5, 'Use {name}'],
  ['../{name}', 2, 'needs a name'],
  ['/tmp/{name}', 0, 'full path'],
  ['{date:%Y/}', 10, 'needs a name'],
  ['{name}.jpg', 6, 'extension'],
])('the mistake in "%s" is named at position %i', (template, position, words) => {
  let failure;
  try {
    parseTemplate(template);
  } catch (error) {
    failure = failureData(error);
  }
  expect(failure).toEqual({ kind: 'invalid', position, message: expect.stringContaining(words) });
});

test.skipIf(process.platform === 'win32').each(['2021-01-03T00:05:09', '1962-12-31T12:30:00'])(
  'date codes agree with ExifTool for %s',
  async (local) => {
    const format = '%Y %C %y %m %d %e %-d %j %H %I %M %S %u %w %U %W %V %G %F %T %R';
    const written = local.replaceAll('-', ':').replace('T', ' ');
    const photo = await makePhoto(`${workspace().photos}/a.jpg`, { taken: written });
    const expected = exiftool('-s3', '-d', format, '-DateTimeOriginal', photo).trim();
    expect(strftime(format, { local, offset: null })).toBe(expected);
  },
);

test('any text becomes a name that every system takes, and stays so', async () => {
  const awkward = fc.constantFrom('.', ' ', '/', '\\', 'CON', '\n', '山'.repeat(40), '\ud800');
  const texts = fc.array(fc.oneof(awkward, fc.string({ unit: 'binary' })));
  await fc.assert(
    fc.property(texts, (pieces) => {
      const name = safeName(pieces.join(''));
      expect(name).not.toMatch(/[<>:"/\\|?*\p{Cc}\p{Cs}]|^\.|[. ]$|^CON(\.|$)/iu);
      expect(Buffer.byteLength(name)).toBeLessThanOrEqual(201);
      expect(safeName(name)).toBe(name);
    }),
    { seed: 5, numRuns: 500 },
  );
});

test('names that differ in case or Unicode form have one key', () => {
  expect(nameKey('CAFE\u0301')).toBe(nameKey('café'));
  expect(nameKey('cafe')).not.toBe(nameKey('café'));
});
