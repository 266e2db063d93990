import type { Command } from 'commander';
import type { DatingEdit } from '../../../shared/edits/dating.ts';
import { Failure } from '../../../shared/failure.ts';
import type { Scanner } from '../../library/scan/scanner.ts';
import { batchCommand, runBatch } from '../batch-command.ts';
import { withLibrary } from '../open-library.ts';

interface Options {
  shift?: string;
  set?: string;
  step?: string;
  zone?: string;
  zoneFromPosition?: true;
  keepInstant?: true;
  sync?: string;
  sameCamera?: true;
  fromName?: true;
  fromTakeout?: true;
  ifEmpty?: true;
}

/** Each way to change dates, with the options that go with it. */
const modes: [keyof Options, ...(keyof Options)[]][] = [
  ['shift'],
  ['set', 'step', 'zone', 'ifEmpty'],
  ['zone', 'keepInstant'],
  ['zoneFromPosition', 'keepInstant'],
  ['sync', 'sameCamera'],
  ['fromName', 'ifEmpty'],
  ['fromTakeout', 'ifEmpty'],
];

const flagOf = (name: string) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;

function checkCombination(options: Options): void {
  const mode = modes.find(([main]) => options[main] !== undefined);
  if (!mode) {
    const flags = modes.map(([main]) => flagOf(main)).join(', ');
    throw new Failure('invalid', `Say what to do with the dates, with one of ${flags}.`);
  }
  const stray = modes.flat().find((name) => options[name] !== undefined && !mode.includes(name));
  if (stray) throw new Failure('invalid', `${flagOf(stray)} does not go with ${flagOf(mode[0])}.`);
}

/** A file's name may hold `=` too, so each is tried. */
function syncEdit(pair: string, sameCamera: boolean | undefined, scanner: Scanner): DatingEdit {
  const splits = [...pair.matchAll(/(?<=.)=/gs)].map(({ index }) => index);
  if (splits.length === 0) {
    throw new Failure('invalid', '--sync takes FILE=TIME, as in clock.jpg=2019-06-01T14:03:07.');
  }
  for (const split of splits) {
    const reference = scanner.itemAt(pair.slice(0, split));
    if (reference === null) continue;
    const time = pair.slice(split + 1);
    const item = scanner.itemAt(time);
    return {
      kind: 'sync-dates',
      reference,
      truth: item === null ? { time } : { item },
      sameCamera,
    };
  }
  throw new Failure('not-found', `${pair.slice(0, splits.at(-1))} is not in the library.`);
}

function editOf(options: Options, scanner: Scanner): DatingEdit {
  const { shift, set, step, zone, keepInstant, sync, ifEmpty } = options;
  if (shift !== undefined) return { kind: 'shift-dates', by: shift };
  if (set !== undefined) return { kind: 'set-date', to: set, step, zone, ifEmpty };
  if (sync !== undefined) return syncEdit(sync, options.sameCamera, scanner);
  if (options.fromName) return { kind: 'date-from-name', ifEmpty };
  if (options.fromTakeout) return { kind: 'date-from-takeout', ifEmpty };
  return { kind: 'set-zone', zone: zone ?? null, keepInstant };
}

export function addDatesCommand(program: Command): void {
  batchCommand(program, 'dates <query>', 'correct when photos were taken')
    .option('--shift <amount>', 'move by y, mo, d, h, m and s, as in --shift=-1h30m')
    .option('--set <time>', 'give this date, as in 1987-06-01T12:00')
    .option('--step <amount>', 'with --set: put each photo this much after the one before')
    .option('--zone <zone>', 'set the zone, as in +09:00 or Asia/Tokyo, keeping the clock')
    .option('--zone-from-position', 'set the zone of the place where each was taken')
    .option('--keep-instant', 'with a zone: change the clock, and keep the instant')
    .option('--sync <file=time>', "shift by that photo's error; TIME may be another camera's file")
    .option('--same-camera', "with --sync: only the photos from that file's camera")
    .option('--from-name', 'write the date in the name into the file')
    .option('--from-takeout', 'write the date in the Takeout JSON into the file')
    .option('--if-empty', 'only where the file records no date')
    .action((query: string, options: Options, command: Command) => {
      checkCombination(options);
      return withLibrary(command, (library) =>
        runBatch(command, library, { query }, editOf(options, library.services.scanner)),
      );
    });
}
