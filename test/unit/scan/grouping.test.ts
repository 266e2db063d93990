import { expect, test } from 'vitest';
import { cutFamily, familyOf, hasCutName } from '../../../electron/library/scan/family.ts';
import { roleByName } from '../../../electron/library/scan/file-kinds.ts';
import { groupFiles } from '../../../electron/library/scan/grouping.ts';

const at = (time) => ({ stamp: { local: `2020-05-01T${time}`, source: 'exif' } });
const utc = (time) => ({ instant: Date.parse(`2020-05-01T${time}Z`) });
const lasting = (duration) => ({ stated: { duration } });
const id = (contentId) => ({ contentId });

function member(entry) {
  const [name, said] = [entry].flat();
  const format = { jpg: 'JPEG', heic: 'HEIC' }[name.split('.').at(-1).toLowerCase()] ?? null;
  const record = { role: roleByName(name), format, contentId: null, ...said };
  return { name, record: said === null ? null : record, present: true, itemId: null };
}

function grouped(entries) {
  const groups = groupFiles(entries.map(member), 'judge');
  return groups.map(({ files }) => files.map(({ name }) => name).join(' + ')).sort();
}

test.each([
  ['a RAW and its JPEG, whatever the case', ['A.NEF', 'a.jpg'], ['a.jpg + A.NEF']],
  [
    'a RAW and a JPEG of different moments',
    [
      ['a.nef', at('10:00:00')],
      ['a.jpg', at('11:00:00')],
    ],
    ['a.jpg', 'a.nef'],
  ],
  [
    'a pair whose date was corrected in the JPEG and the sidecar',
    [
      ['a.nef', at('10:00:00')],
      ['a.jpg', at('11:00:00')],
      ['a.xmp', at('11:00:00')],
    ],
    ['a.jpg + a.nef + a.xmp'],
  ],
  ['a pair whose JPEG is unreadable', [['a.jpg', null], 'a.nef'], ['a.nef + a.jpg']],
  ['two pictures that share a stem', ['a.jpg', 'a.png'], ['a.jpg', 'a.png']],
  [
    'the HEIC and the JPEG of one moment',
    [
      ['a.heic', at('10:00:00')],
      ['a.jpg', at('10:00:00')],
    ],
    ['a.heic + a.jpg'],
  ],
  [
    'a Live Photo by its identifier',
    [
      ['a.heic', id('x')],
      ['b.mov', id('x')],
    ],
    ['a.heic + b.mov'],
  ],
  [
    'two identifiers under one stem',
    [
      ['a.heic', id('x')],
      ['a.mov', id('y')],
    ],
    ['a.heic', 'a.mov'],
  ],
  [
    'a Live Photo beside its edited pair',
    ['IMG_1.heic', 'IMG_1.mov', 'IMG_E1.heic', 'IMG_E1.mov'].map((name) => [name, id('x')]),
    ['IMG_1.heic + IMG_1.mov', 'IMG_E1.heic + IMG_E1.mov'],
  ],
  [
    'a Live Photo by its stem, with the video in UTC',
    [
      ['a.jpg', at('12:00:01')],
      ['a.mp4', utc('10:00:00')],
    ],
    ['a.jpg + a.mp4'],
  ],
  ['a short video without a date', ['a.jpg', ['a.mov', lasting(3)]], ['a.jpg + a.mov']],
  ['a long video without a date', ['a.jpg', ['a.mov', lasting(300)]], ['a.jpg', 'a.mov']],
  ['two videos that share a stem', ['a.mov', 'a.mp4'], ['a.mov', 'a.mp4']],
  ['sidecars of both conventions', ['a.xmp', 'a.raf', 'a.raf.xmp'], ['a.raf + a.raf.xmp + a.xmp']],
  ['a sidecar for each of two', ['a.jpg', 'a.png', 'a.png.xmp'], ['a.jpg', 'a.png + a.png.xmp']],
  ['a sidecar without a photo', ['a.jpg', 'b.xmp'], ['a.jpg']],
  [
    "an iPhone's adjustments",
    ['IMG_1.HEIC', 'IMG_1.AAE', 'IMG_O1.AAE'],
    ['IMG_1.HEIC + IMG_1.AAE + IMG_O1.AAE'],
  ],
  ["a video's thumbnail", ['a.jpg', 'a.avi', 'a.thm'], ['a.avi + a.thm', 'a.jpg']],
  ["another program's JSON", ['a.jpg', ['a.json', { role: 'companion' }]], ['a.jpg']],
  [
    'Takeout namesakes',
    ['a.jpg', 'a(1).jpg', 'a.jpg.json', 'a.jpg(1).json'],
    ['a(1).jpg + a.jpg(1).json', 'a.jpg + a.jpg.json'],
  ],
  ['an edited copy alone', ['a-edited.jpg', 'a.jpg.json'], ['a-edited.jpg + a.jpg.json']],
])('grouping gets right %s', (_case, files, items) => {
  expect(grouped(files)).toEqual(items);
  expect(grouped(files.toReversed())).toEqual(items);
});

test("a Takeout JSON finds its photo wherever the name was cut, and is among the photo's relatives", () => {
  for (let length = 1; length <= 60; length++) {
    const stem = 'Photo 2019.06.01 from the long walk by the lake at dawn, final'.slice(0, length);
    for (const supplement of ['', '.supplemental-metadata']) {
      for (const counter of ['', '(2)']) {
        const photo = `${stem}${counter}.jpeg`;
        const json = `${`${stem}.jpeg${supplement}`.slice(0, 46)}${counter}.json`;
        expect(grouped([photo, json, 'other.jpg'])).toContain(`${photo} + ${json}`);
        const family = familyOf(photo);
        expect(familyOf(json)).toBe(hasCutName(json) ? cutFamily(family) : family);
      }
    }
  }
});

test('files that Lightkeep is changing neither part nor join', () => {
  const files = [
    { ...member(['a.jpg', at('11:00:00')]), itemId: 1 },
    { ...member(['a.nef', at('10:00:00')]), itemId: 1 },
    { ...member(['b.jpg', at('10:00:00')]), itemId: 2 },
    { ...member(['b.nef', at('10:00:00')]), itemId: 3 },
  ];
  const sizes = groupFiles(files, 'keep').map((group) => [group.lead.name, group.files.length]);
  expect(sizes).toEqual([
    ['a.jpg', 2],
    ['b.jpg', 1],
    ['b.nef', 1],
  ]);
});
