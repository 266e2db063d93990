import { copy, move } from './chosen-steps.ts';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { Entries } from '../../electron/library/edits/journal/entries.ts';
import { Journal } from '../../electron/library/edits/journal/journal.ts';
import { openLibrary } from '../../electron/library/library.ts';

/*
 * A process that runs one batch, and can kill itself at a chosen step: just before or after one of
 * its changes to the disk. It prints "started", and at the end the number of steps.
 */
const { libraryFolder, action, killAtStep } = JSON.parse(process.argv[2]);
let steps = 0;

function step() {
  if (++steps === killAtStep) process.kill(process.pid, 'SIGKILL');
}

function watch(owner, names) {
  for (const name of names) {
    const original = owner[name];
    owner[name] = function (...args) {
      if (name !== 'linkSync' && name !== 'unlinkSync') step();
      const result = original.apply(this, args);
      step();
      return result;
    };
  }
}

function watchEverything() {
  if (action.withoutLinks) {
    fs.linkSync = () => {
      throw Object.assign(new Error('This disk has no hard links'), { code: 'EPERM' });
    };
  }
  watch(fs, ['renameSync', 'linkSync', 'unlinkSync', 'mkdirSync', 'rmdirSync']);
  watch(Entries.prototype, ['save']);
  watch(Journal.prototype, ['atOnce']);
  syncBuiltinESMExports();
}

if (action.name === 'open') watchEverything();
const library = await openLibrary(libraryFolder);
if (action.name !== 'open') watchEverything();
console.log('started');
if (action.name === 'call') await library.call(action.call, action.input);
if (action.name === 'move') await move(library, action.folder, action.names);
if (action.name === 'copy')
  await copy(library, action.from, action.to, action.items, action.change);
console.log(steps);
await library.close();
