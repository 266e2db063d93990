import { Failure } from './failure.ts';
import type { Position } from './item.ts';

/** One angle: up to three numbers, and perhaps a compass letter. */
interface Angle {
  numbers: string[];
  side: string | undefined;
}

const number = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)/g;
const examples = 'Write them as 48.2082, 16.3738 or as 48°12′30″N 16°22′26″E.';

/** Takes the coordinates out of a link to a map, and makes marks and separators plain. */
function plain(text: string): string {
  const decimal = String.raw`(-?\d+(?:\.\d+)?)`;
  const link = new RegExp(String.raw`(?:^geo:|@|[?&](?:q|ll)=|#map=\d+/)${decimal}[,/]${decimal}`);
  const linked = link.exec(text.trim());
  if (linked) return `${linked[1]},${linked[2]}`;
  const typed = text
    .toUpperCase()
    .replace(/[−–]/g, '-')
    .replace(/\b(N)ORTH\b|\b(S)OUTH\b|\b(E)AST\b|\b(W)EST\b/g, '$1$2$3$4')
    .replace(/[()[\]]/g, ' ')
    .trim();
  // In `48,2 16,37` and `48,2; 16,37` the commas are decimal points.
  const hasDecimalCommas =
    !typed.includes('.') && typed.match(/\d,\d/g)?.length === 2 && /[\s;]/.test(typed);
  return hasDecimalCommas ? typed.replace(/(\d),(\d)/g, '$1.$2') : typed;
}

function halves(text: string): string[] {
  if (/^[NSEW]/.test(text)) return text.split(/(?=[NSEW])/);
  if (/[NSEW]/.test(text)) return text.split(/(?<=[NSEW])/);
  if (/[,;/]/.test(text)) return text.split(/[,;/]/);
  const numbers = text.match(number) ?? [];
  if (numbers.length % 2 !== 0) return [];
  const middle = numbers.length / 2;
  return [numbers.slice(0, middle).join(' '), numbers.slice(middle).join(' ')];
}

function angleOf(half: string): Angle {
  return { numbers: half.match(number) ?? [], side: /[NSEW]/.exec(half)?.[0] };
}

/** NaN unless only the last number has a fraction, and minutes and seconds are below 60. */
function degreesOf({ numbers, side }: Angle): number {
  const [whole = '', ...parts] = numbers;
  const isWellFormed =
    whole !== '' &&
    parts.length <= 2 &&
    !(side && whole.startsWith('-')) &&
    numbers.slice(0, -1).every((part) => !part.includes('.')) &&
    parts.every((part) => /^[\d.]/.test(part) && Number(part) < 60);
  if (!isWellFormed) return NaN;
  const size = Math.abs(Number(whole)) + Number(parts[0] ?? 0) / 60 + Number(parts[1] ?? 0) / 3600;
  return size > 0 && (whole.startsWith('-') || side === 'S' || side === 'W') ? -size : size;
}

/** Whether text is meant as coordinates rather than as the name of a town. */
export function looksLikeCoordinates(text: string): boolean {
  const rest = plain(text).replace(/DEG/g, '');
  return /\d/.test(rest) && /^[\d\s.,;:/+\-NSEW°º˚'′’"″”]+$/.test(rest);
}

/** Reads decimal degrees, degrees with minutes and seconds, or a link to a map. */
export function parseCoordinates(text: string): Position {
  const refuse = (why: string) => new Failure('invalid', `"${text.trim()}" ${why}`);
  const angles = halves(plain(text).replace(/DEG/g, ' ')).map(angleOf);
  if (/[EW]/.test(angles[0]?.side ?? '')) angles.reverse();
  const [lat = NaN, lon = NaN] = angles.map(degreesOf);
  const sides = angles.map(({ side }) => side ?? '').join('');
  const isPair = angles.length === 2 && /^([NS][EW])?$/.test(sides);
  if (!looksLikeCoordinates(text) || !isPair || Number.isNaN(lat + lon)) {
    throw refuse(`cannot be read as coordinates. ${examples}`);
  }
  if (Math.abs(lat) > 90) throw refuse('has a latitude beyond 90°. Latitude comes first.');
  if (Math.abs(lon) > 180) throw refuse('has a longitude beyond 180°.');
  return { lat, lon };
}
