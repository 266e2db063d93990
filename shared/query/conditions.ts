import { isQueryField, queryFields } from './query-fields.ts';
import { endOf, readDate, readRange } from './ranges.ts';
import { mistake, type ChoiceField, type Condition, type NumberField } from './syntax.ts';
import type { WordToken } from './tokens.ts';

interface Piece {
  text: string;
  position: number;
}

function split({ text, position }: Piece, separator: RegExp): Piece[] {
  let next = position;
  return text.split(separator).map((part) => {
    const piece = { text: part.trim(), position: next };
    next += part.length + 1;
    return piece;
  });
}

function readNumber(field: NumberField, text: string, position: number): number {
  const units = { rating: '', iso: '', focal: /mm$/i, aperture: /^f\/?/i };
  const digits = text.replace(units[field], '');
  if (field === 'rating' && !/^[0-5]$/.test(digits)) {
    throw mistake('A rating is a whole number from 0 to 5, as in rating:>=4.', position);
  }
  if (!/^\d+(\.\d+)?$/.test(digits)) {
    throw mistake(`${field}: takes a number, as in ${queryFields[field].example}.`, position);
  }
  return Number(digits);
}

function readChoice(field: ChoiceField, { text, position }: Piece): string {
  const { choices, example } = queryFields[field];
  const typed = text.toLowerCase();
  if (typed === '') throw mistake(`A value is missing here, as in ${example}.`, position);
  if (!choices) return typed.replace(/^\./, '');
  const choice = choices.find((known) => known.toLowerCase() === typed);
  if (choice) return choice;
  const listed = choices.length > 10 ? [...choices.slice(0, 10), '…'] : choices;
  throw mistake(`${field}: does not take "${text}". It takes ${listed.join(', ')}`, position);
}

function readDegrees({ text, position }: Piece, what: 'latitude' | 'longitude'): number {
  const limit = what === 'latitude' ? 90 : 180;
  if (!/^[+-]?\d+(\.\d+)?(e-\d+)?$/.test(text) || Math.abs(Number(text)) > limit) {
    throw mistake(`A ${what} is a number from -${limit} to ${limit}.`, position);
  }
  return Number(text);
}

function readMetres({ text, position }: Piece): number {
  const [, amount, unit = 'km'] = /^(\d+(?:\.\d+)?) ?(km|mi|m)?$/.exec(text.toLowerCase()) ?? [];
  if (!amount) throw mistake('Write a distance such as 500m, 10km or 3mi.', position);
  return Number(amount) * ({ km: 1000, mi: 1609.344 }[unit] ?? 1);
}

function readNear(whole: Piece): Condition {
  const [lat, lon, distance, extra] = split(whole, /,/);
  if (!lat || !lon || extra) {
    throw mistake('near: takes latitude,longitude,distance: near:41.9,12.5,10km.', whole.position);
  }
  return {
    field: 'near',
    lat: readDegrees(lat, 'latitude'),
    lon: readDegrees(lon, 'longitude'),
    metres: distance ? readMetres(distance) : 1000,
  };
}

function readArea(whole: Piece): Condition {
  const [south, west, north, east, extra] = split(whole, /,/);
  if (!south || !west || !north || !east || extra) {
    throw mistake('area: takes south,west,north,east: area:41,12,42,13.', whole.position);
  }
  const area = {
    south: readDegrees(south, 'latitude'),
    west: readDegrees(west, 'longitude'),
    north: readDegrees(north, 'latitude'),
    east: readDegrees(east, 'longitude'),
  };
  if (area.south > area.north) throw mistake('The south edge comes first.', south.position);
  return { field: 'area', ...area };
}

function readId({ text, position }: Piece): number {
  if (!/^\d{1,15}$/.test(text)) throw mistake('id: takes whole numbers: id:1,2,3.', position);
  return Number(text);
}

function unknownField(name: string, position: number) {
  const typed = name.toLowerCase();
  const near = Object.keys(queryFields).find((known) => known.slice(0, 3) === typed.slice(0, 3));
  const advice = near ? `Did you mean ${near}:?` : 'To search for this text, put it in quotes.';
  return mistake(`There is no filter named ${name}:. ${advice}`, position);
}

const backwards = 'This range ends before it starts.';

/** What one word of a query asks for. */
export function conditionOf(word: WordToken): Condition {
  const { value: text, exact, quoted } = word;
  if (word.field === null) return { field: 'text', text };
  const field = word.field.toLowerCase();
  if (!isQueryField(field)) throw unknownField(word.field, word.start);
  if (text.trim() === '') {
    throw mistake(`${field}: needs a value, as in ${queryFields[field].example}.`, word.valueStart);
  }
  const position = word.valueStart + Number(exact) + Number(quoted);
  const whole = { text, position };
  switch (field) {
    case 'title':
    case 'caption':
      return { field, text };
    case 'date': {
      const { low, high } = readRange(text, position, readDate);
      if (low && high && low.value > endOf(high.value)) throw mistake(backwards, position);
      return { field, low, high };
    }
    case 'rating':
    case 'iso':
    case 'focal':
    case 'aperture': {
      const { low, high } = readRange(text, position, (part, at) => readNumber(field, part, at));
      if (low && high && low.value > high.value) throw mistake(backwards, position);
      return { field, low, high };
    }
    case 'label':
    case 'flag':
    case 'kind':
    case 'ext':
    case 'has':
    case 'no':
    case 'is':
      return { field, choices: split(whole, /[|,]/).map((piece) => readChoice(field, piece)) };
    case 'near':
      return readNear(whole);
    case 'area':
      return readArea(whole);
    case 'id':
      return { field, ids: split(whole, /,/).map(readId) };
    default:
      return { field, value: text, exact, quoted };
  }
}
