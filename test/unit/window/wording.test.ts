import { expect, test } from 'vitest';
import { summariseBatch } from '../../../renderer/app/batch-summary.ts';
import { searchCommands } from '../../../renderer/palette/command-search.ts';
import { momentText, monthText, playingTime } from '../../../renderer/photo/date-text.ts';
import { progressText } from '../../../renderer/status/task-text.ts';

const batch = { title: 'Rate 3 photos', done: 3, skipped: 0, failures: [], notes: [] };

test('a batch with failures names the first file and its cause', () => {
  const failures = ['C:\\p\\a.jpg', 'C:\\p\\b.jpg'].map((path) => ({
    path,
    message: 'Disk full.',
  }));
  expect(summariseBatch({ ...batch, done: 1, failures }, 'apply')).toEqual({
    text: '2 files could not be changed; 1 photo done',
    detail: 'a.jpg: Disk full. (and 1 more file)',
    tone: 'danger',
  });
});

test.each([
  [{}, 'undo', 'Undone: Rate 3 photos'],
  [{ done: 0, skipped: 3 }, 'apply', 'Nothing was changed'],
  [{ done: 2, cancelled: true }, 'apply', 'Cancelled after 2 photos'],
])('a batch of %o after %s is told as "%s"', (change, action, text) => {
  expect(summariseBatch({ ...batch, ...change }, action).text).toBe(text);
});

test.each([
  [{ done: 0, total: null }, ''],
  [{ done: 1200, total: null }, '1,200'],
  [{ done: 5, total: 9000, secondsLeft: 3590 }, '5 of 9,000 · 1 h 0 min left'],
  [{ done: 5, total: 9, cancelling: true }, 'Stopping…'],
])('a task at %o reads "%s"', (task, text) => {
  expect(progressText({ secondsLeft: null, ...task })).toBe(text);
});

test('dates and lengths are written as the photo has them', () => {
  expect(monthText('1962-01', 'long')).toBe('January 1962');
  expect(momentText('2019-12-31T23:59:59.5')).toBe('31 Dec 2019, 23:59');
  expect([7, 59.7, 3723].map(playingTime)).toEqual(['0:07', '1:00', '1:02:03']);
});

test('the palette finds words in any order, and puts a title that starts that way first', () => {
  const commands = ['Add a keyword', 'Keywords…', 'Undo'].map((title) => ({
    title,
    group: 'Edit',
  }));
  const titles = (text) => searchCommands(commands, text).map(({ title }) => title);
  expect(titles('KEY')).toEqual(['Keywords…', 'Add a keyword']);
  expect(titles('key add')).toEqual(['Add a keyword']);
});
