import type { Tile } from '../../shared/api/browse.ts';
import { counted } from '../../shared/wording.ts';
import { momentText } from './date-text.ts';

/** All that a tile shows, in words. */
export function tileName({ name, kind, taken, rating, label, flag, status }: Tile): string {
  const parts = [
    name,
    kind === 'video' && 'video',
    momentText(taken.local),
    rating > 0 && counted(rating, 'star'),
    label && `${label} label`,
    flag && (flag === 'pick' ? 'picked' : 'rejected'),
    status !== 'ok' && status,
  ];
  return parts.filter(Boolean).join(', ');
}
