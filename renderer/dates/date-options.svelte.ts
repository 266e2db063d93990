import { formatDuration, parseDuration } from '../../shared/duration.ts';
import type { DatingEdit } from '../../shared/edits/dating.ts';
import { Failure } from '../../shared/failure.ts';
import type { ItemId } from '../../shared/item.ts';
import { parseTime } from '../../shared/wall-clock.ts';
import { parseZone } from '../../shared/zones.ts';

export type Mode = 'shift' | 'set' | 'zone' | 'sync' | 'recover';

/** An empty box is no mistake: it only leaves the edit unfinished. */
function mistakeIn(text: string, read: (text: string) => unknown): string | null {
  try {
    if (text.trim() !== '') read(text);
    return null;
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  }
}

const isSound = (text: string, mistake: string | null) => text.trim() !== '' && mistake === null;

/** What the user has chosen in the Dates sheet, and the edit that it makes. */
export class DateOptions {
  mode = $state<Mode>('shift');
  shift = $state('');
  date = $state('');
  step = $state('');
  ifEmpty = $state(false);
  zone = $state('');
  zoneFrom = $state<'typed' | 'position'>('typed');
  keep = $state<'clock' | 'instant'>('clock');
  reference = $state<ItemId | null>(null);
  syncBy = $state<'time' | 'photo'>('time');
  trueTime = $state('');
  truePhoto = $state<ItemId | null>(null);
  sameCamera = $state(true);
  origin = $state<'name' | 'takeout'>('name');

  readonly mistakes = $derived({
    shift: mistakeIn(this.shift, parseDuration),
    date: mistakeIn(this.date, parseTime),
    step: mistakeIn(this.step, parseDuration),
    zone: mistakeIn(this.zone, parseZone),
    trueTime: mistakeIn(this.trueTime, (text) => parseTime(text, '2000-01-01T12:00:00')),
  });

  get edit(): DatingEdit | null {
    const { mistakes, ifEmpty } = this;
    switch (this.mode) {
      case 'shift':
        return isSound(this.shift, mistakes.shift) ? { kind: 'shift-dates', by: this.shift } : null;
      case 'set':
        if (!isSound(this.date, mistakes.date ?? mistakes.step)) return null;
        return { kind: 'set-date', to: this.date, step: this.step.trim() || undefined, ifEmpty };
      case 'zone': {
        const zone = this.zoneFrom === 'typed' ? this.zone : null;
        if (zone !== null && !isSound(zone, mistakes.zone)) return null;
        return { kind: 'set-zone', zone, keepInstant: this.keep === 'instant' };
      }
      case 'sync':
        return this.#syncEdit();
      case 'recover':
        return { kind: this.origin === 'name' ? 'date-from-name' : 'date-from-takeout', ifEmpty };
    }
  }

  /** Adds to the shift. Months and hours of opposite signs cannot be written as one amount. */
  nudge(amount: string): void {
    const now = parseDuration(isSound(this.shift, this.mistakes.shift) ? this.shift : '0');
    const milliseconds = now.milliseconds + parseDuration(amount).milliseconds;
    if (now.months * milliseconds >= 0) this.shift = formatDuration({ ...now, milliseconds });
  }

  #syncEdit(): DatingEdit | null {
    const { reference, truePhoto: item, trueTime: time, sameCamera } = this;
    const typed = isSound(time, this.mistakes.trueTime) ? { time } : null;
    const truth = this.syncBy === 'time' ? typed : item !== null && { item };
    return reference !== null && truth
      ? { kind: 'sync-dates', reference, truth, sameCamera }
      : null;
  }
}
