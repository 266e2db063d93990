import { TrackBuilder, TrackFault } from './track.ts';

const fitEpoch = Date.UTC(1989, 11, 31);
const recordMessage = 20;
const fieldNumbers = { lat: 0, lon: 1, altitude: 2, enhancedAltitude: 78, timestamp: 253 };
/** Smaller timestamps count the seconds since the device was switched on. */
const firstRealTimestamp = 0x10000000;

/** The layout of the data messages that follow it under the same local number. */
interface Definition {
  message: number;
  littleEndian: boolean;
  size: number;
  fields: Map<number, { offset: number; size: number }>;
}

export function isFit(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(8, 12)) === '.FIT';
}

function readDefinition(view: DataView, start: number, hasDeveloperFields: boolean) {
  const littleEndian = view.getUint8(start + 1) === 0;
  const message = view.getUint16(start + 2, littleEndian);
  const definition: Definition = { message, littleEndian, size: 0, fields: new Map() };
  let next = start + 4;
  for (const isNative of hasDeveloperFields ? [true, false] : [true]) {
    for (let left = view.getUint8(next++); left > 0; left--, next += 3) {
      const size = view.getUint8(next + 1);
      if (isNative) definition.fields.set(view.getUint8(next), { offset: definition.size, size });
      definition.size += size;
    }
  }
  return { definition, next };
}

/** NaN for a field that is absent, or holds its type's mark for "no value". */
function unsigned(view: DataView, start: number, definition: Definition, number: number): number {
  const field = definition.fields.get(number);
  if (field?.size !== 2 && field?.size !== 4) return NaN;
  const value =
    field.size === 2
      ? view.getUint16(start + field.offset, definition.littleEndian)
      : view.getUint32(start + field.offset, definition.littleEndian);
  return value === 256 ** field.size - 1 ? NaN : value;
}

function degrees(semicircles: number): number {
  if (Number.isNaN(semicircles) || semicircles === 0x7fffffff) return NaN;
  return ((semicircles | 0) * 180) / 2 ** 31;
}

function readMessages(view: DataView, points: TrackBuilder): void {
  const definitions = new Map<number, Definition>();
  let timestamp = NaN;
  for (let next = 0; next < view.byteLength;) {
    const header = view.getUint8(next++);
    const isCompressed = header >= 0x80;
    if (!isCompressed && header & 0x40) {
      const read = readDefinition(view, next, (header & 0x20) !== 0);
      definitions.set(header & 15, read.definition);
      next = read.next;
      continue;
    }
    const definition = definitions.get(isCompressed ? (header >> 5) & 3 : header & 15);
    if (!definition) throw new TrackFault('is damaged: a FIT message has no definition');
    const value = (number: number) => unsigned(view, next, definition, number);
    // A compressed header holds the last five bits of the time.
    const own = isCompressed
      ? timestamp + ((header - timestamp) & 31)
      : value(fieldNumbers.timestamp);
    timestamp = own || timestamp;
    if (definition.message === recordMessage) {
      points.add(
        own >= firstRealTimestamp ? fitEpoch + own * 1000 : NaN,
        degrees(value(fieldNumbers.lat)),
        degrees(value(fieldNumbers.lon)),
        (value(fieldNumbers.enhancedAltitude) || value(fieldNumbers.altitude)) / 5 - 500,
      );
    }
    next += definition.size;
  }
}

/** Reads only positions: a general FIT decoder makes objects for every field of every second. */
export function readFit(file: Uint8Array): TrackBuilder {
  const points = new TrackBuilder();
  // A multi-sport recording is several FIT files, end to end.
  for (let bytes = file; isFit(bytes);) {
    const header = new DataView(bytes.buffer, bytes.byteOffset);
    const start = header.getUint8(0);
    const size = header.getUint32(4, true);
    if (size === 0 || start + size > bytes.length) {
      throw new TrackFault('is cut off: the recording was not written to its end');
    }
    try {
      readMessages(new DataView(bytes.buffer, bytes.byteOffset + start, size), points);
    } catch (cause) {
      if (!(cause instanceof RangeError)) throw cause;
      throw new TrackFault('is damaged: its last FIT message is not whole', { cause });
    }
    bytes = bytes.subarray(start + size + 2);
  }
  return points;
}
