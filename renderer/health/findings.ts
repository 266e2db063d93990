import CalendarClock from '@lucide/svelte/icons/calendar-clock';
import CalendarX from '@lucide/svelte/icons/calendar-x';
import Copy from '@lucide/svelte/icons/copy';
import FileQuestionMark from '@lucide/svelte/icons/file-question-mark';
import FileWarning from '@lucide/svelte/icons/file-exclamation-point';
import HardDrive from '@lucide/svelte/icons/hard-drive';
import MapPinOff from '@lucide/svelte/icons/map-pin-off';
import Tag from '@lucide/svelte/icons/tag';
import { healthQueries, type Health } from '../../shared/api/health.ts';
import type { Icon } from '../ui/icon.ts';

/** One line of the health screen. */
export interface Finding {
  icon: Icon;
  title: string;
  hint: string;
  /** Null until someone has looked. */
  count: number | null;
  /** Finds its photos. */
  query?: string;
  /** A `tool` works on the photos of the query; a `screen` finds its own. */
  fix?: { label: string; kind: 'tool' | 'screen'; command: string };
  /** Whether photos are at risk, and not only hard to find. */
  grave?: boolean;
}

export function findingsOf({ counts, problems, duplicatesSearched }: Health): Finding[] {
  const counted = (name: keyof typeof counts) => ({
    count: counts[name],
    query: healthQueries[name],
  });
  const fixDates = { label: 'Fix dates…', kind: 'tool', command: 'dates.open' } as const;
  const offline = {
    icon: HardDrive,
    title: 'Offline',
    hint: 'Connect the drive, or relocate the folder from the sidebar.',
    ...counted('offline'),
  };
  return [
    {
      icon: FileQuestionMark,
      title: 'Missing files',
      hint: 'Put them back from a backup, or let the catalogue forget them.',
      ...counted('missing'),
      fix: { label: 'Forget…', kind: 'tool', command: 'folders.forget-missing' },
      grave: true,
    },
    {
      icon: FileWarning,
      title: 'Unreadable files',
      hint: 'They could not be read or drawn, or only in part.',
      count: problems,
      fix: { label: 'See why…', kind: 'screen', command: 'problems.open' },
      grave: true,
    },
    ...(counts.offline > 0 ? [offline] : []),
    {
      icon: Copy,
      title: 'Duplicates',
      hint: 'Identical files, the same image twice, and look-alikes.',
      ...counted('duplicates'),
      ...(duplicatesSearched === null && { count: null }),
      fix: {
        label: duplicatesSearched ? 'Review…' : 'Search…',
        kind: 'screen',
        command: 'duplicates.open',
      },
    },
    {
      icon: CalendarClock,
      title: 'Guessed dates',
      hint: 'Nothing but the file’s modification time dates them.',
      ...counted('guessed'),
      fix: fixDates,
    },
    {
      icon: CalendarX,
      title: 'Implausible dates',
      hint: 'In the future, or from a camera whose clock was reset.',
      ...counted('implausible'),
      fix: fixDates,
    },
    {
      icon: MapPinOff,
      title: 'No position',
      hint: 'A track, a phone photo or a pin on the map can give them one.',
      ...counted('unplaced'),
      fix: { label: 'Geotag…', kind: 'tool', command: 'geotag.open' },
    },
    {
      icon: Tag,
      title: 'No keywords',
      hint: 'A search by subject will not find them.',
      ...counted('unkeyworded'),
      fix: { label: 'Keyword…', kind: 'tool', command: 'keywords.open' },
    },
  ];
}
