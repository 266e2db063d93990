import { keywordLevels } from '../../shared/keywords.ts';

/** `Places › Italy › Rome` */
export function keywordText(keyword: string): string {
  return keywordLevels(keyword).join(' › ');
}
