import type { Tile } from '../../shared/api/browse.ts';
import { counted } from '../../shared/wording.ts';
import { momentText } from './date-text.ts';

/** What a tile shows in pictures and signs, in words. */
export function tileFacts({ kind, taken, rating, label, flag }: Tile): string {
  const parts = [
    kind === 'video' && 'video',
    momentText(taken.local),
    rating > 0 && counted(rating, 'star'),
    label && `${label} label`,
    flag && (flag === 'pick' ? 'picked' : 'rejected'),
  ];
  return parts.filter(Boolean).join(', ');
}
