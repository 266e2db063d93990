import type { BatchResult, FileReport } from '../../shared/api/edits.ts';
import { counted } from '../../shared/wording.ts';
import { fileNameOf } from '../ui/paths.ts';

export type BatchAction = 'apply' | 'undo' | 'redo';

interface BatchSummary {
  text: string;
  detail: string;
  tone: 'success' | 'warning' | 'danger';
}

const prefixes = { apply: '', undo: 'Undone: ', redo: 'Redone: ' };

function firstOf([first, ...others]: FileReport[]): string[] {
  if (!first) return [];
  const more = others.length > 0 ? ` (and ${counted(others.length, 'more file')})` : '';
  return [`${fileNameOf(first.path)}: ${first.message}${more}`];
}

function headline({ title, done, failures, cancelled }: BatchResult, action: BatchAction): string {
  if (failures.length > 0) {
    return `${counted(failures.length, 'file')} could not be changed; ${counted(done, 'photo')} done`;
  }
  if (cancelled) return `Cancelled after ${counted(done, 'photo')}`;
  return done > 0 ? prefixes[action] + title : 'Nothing was changed';
}

/** How a batch went, in the two lines of a toast. */
export function summariseBatch(
  result: BatchResult,
  action: BatchAction,
  skipReason?: string,
): BatchSummary {
  const { failures, notes, done, skipped, cancelled } = result;
  const why = skipReason ? `: ${skipReason}` : '';
  const skips = skipped > 0 ? [`${counted(skipped, 'photo')} left alone${why}`] : [];
  const settled = cancelled || done === 0 ? 'warning' : 'success';
  return {
    text: headline(result, action),
    detail: [...firstOf(failures.length > 0 ? failures : notes), ...skips].join(' · '),
    tone: failures.length > 0 ? 'danger' : settled,
  };
}
