import type { TaskState } from '../../shared/api/app.ts';

function timeLeft(seconds: number): string {
  if (seconds < 60) return `${Math.max(1, Math.round(seconds))} s left`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes} min left`;
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min left`;
}

/** `1,204 of 9,000 · 2 min left` */
export function progressText({ done, total, secondsLeft, cancelling }: TaskState): string {
  if (cancelling) return 'Stopping…';
  const counts = [done, total].flatMap((count) => count?.toLocaleString('en') ?? []).join(' of ');
  if (secondsLeft !== null) return `${counts} · ${timeLeft(secondsLeft)}`;
  return counts === '0' ? '' : counts;
}
