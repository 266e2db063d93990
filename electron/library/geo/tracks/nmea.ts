import { TrackBuilder } from './track.ts';
import { parseNumber, parseTime } from './values.ts';

const day = 86_400_000;
const longestLine = 4096;

export const nmeaSentence = /\$([A-Z]{2}(RMC|GGA|GLL|ZDA),[^*$\r\n]*)(?:\*([\dA-Fa-f]{2}))?/;

function checksum(sentence: string): number {
  let sum = 0;
  for (let index = 0; index < sentence.length; index++) sum ^= sentence.charCodeAt(index);
  return sum;
}

/** `4807.038,N` is 48° 7.038′ north. */
function degrees(value: string | undefined, side = ''): number {
  const number = parseNumber(value);
  const whole = Math.floor(number / 100);
  const sign = /^[NE]$/.test(side) ? 1 : /^[SW]$/.test(side) ? -1 : NaN;
  return sign * (whole + (number - whole * 100) / 60);
}

function dayOf(ddmmyy = ''): number {
  const year = Number(ddmmyy.slice(4));
  const fullYear = year + (year < 80 ? 2000 : 1900);
  return parseTime(`${fullYear}${ddmmyy.slice(2, 4)}${ddmmyy.slice(0, 2)}T0000`);
}

function timeOfDay(hhmmss = ''): number {
  return parseTime(`19700101T${hhmmss}`);
}

interface Report {
  clock: number;
  day?: number;
  /** Latitude, its side, longitude and its side; empty without a fix. */
  place: string[];
  alt?: number;
}

function reportOf(kind: string | undefined, fields: string[]): Report {
  const clock = timeOfDay(fields[kind === 'GLL' ? 5 : 1]);
  switch (kind) {
    case 'RMC':
      return { clock, day: dayOf(fields[9]), place: fields[2] === 'A' ? fields.slice(3, 7) : [] };
    case 'GGA':
      return {
        clock,
        place: Number(fields[6]) > 0 ? fields.slice(2, 6) : [],
        alt: parseNumber(fields[9]),
      };
    case 'GLL':
      return { clock, place: fields[6] === 'V' ? [] : fields.slice(1, 5) };
    default:
      return { clock, day: parseTime(`${fields[4]}${fields[3]}${fields[2]}T0000`), place: [] };
  }
}

async function* linesByChunk(texts: AsyncIterable<string>): AsyncIterable<string[]> {
  let rest = '';
  for await (const text of texts) {
    const lines = (rest + text).split(/[\r\n]+/);
    rest = (lines.pop() ?? '').slice(-longestLine);
    yield lines;
  }
  yield [rest];
}

/** The sentences of one instant make one point: the date is in RMC, the altitude only in GGA. */
export async function readNmea(texts: AsyncIterable<string>): Promise<TrackBuilder> {
  const points = new TrackBuilder();
  let instant: Report | undefined;
  let previous = NaN;
  let hasChecksums = false;

  function finishInstant(): void {
    if (!instant) return;
    const { clock, place, alt } = instant;
    // Without a date of its own, an instant is on the day that puts it nearest to the one before.
    const time = (instant.day || Math.round((previous - clock) / day) * day) + clock;
    if (!Number.isNaN(time)) previous = time;
    points.add(time, degrees(place[0], place[1]), degrees(place[2], place[3]), alt);
  }

  for await (const lines of linesByChunk(texts)) {
    for (const line of lines) {
      const [, sentence, kind, sum] = nmeaSentence.exec(line) ?? [];
      if (!sentence) continue;
      hasChecksums ||= sum !== undefined;
      // A logger that loses power leaves half a sentence, which has no checksum.
      if (hasChecksums && parseInt(sum ?? '', 16) !== checksum(sentence)) {
        points.unplaced++;
        continue;
      }
      const report = reportOf(kind, sentence.trim().split(','));
      if (instant?.clock === report.clock) {
        const place = instant.place.length > 0 ? instant.place : report.place;
        instant = { ...instant, ...report, place };
      } else {
        finishInstant();
        instant = report;
      }
    }
  }
  finishInstant();
  return points;
}
