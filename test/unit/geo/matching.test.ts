import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { trackLines } from '../../../electron/library/geo/track-lines.ts';
import { matchAt } from '../../../electron/library/geo/track-match.ts';
import { passAt } from '../../../electron/library/geo/track-pass.ts';
import { TrackPlacement } from '../../../electron/library/geo/track-placement.ts';
import { metresBetween } from '../../../shared/earth.ts';
import { matchingSchema } from '../../../shared/edits/locating.ts';
import { trackOf, walk } from '../../support/tracks.ts';

const halfHour = 30 * 60_000;
const utc = (clock) => Date.parse(`2024-08-01T${clock}Z`);
const positionAt = (tracks, clock, maxGap = halfHour) =>
  matchAt(tracks.map(trackOf), utc(clock), maxGap).position;

function placement(tracks, options = {}) {
  const matching = matchingSchema.parse({ source: { photos: '' }, ...options });
  return new TrackPlacement(tracks.map(trackOf), matching);
}

function photo(local, taken = {}, gps = null) {
  const day = local.includes('T') ? '' : '2024-08-01T';
  return {
    gps,
    taken: { local: day + local, offset: null, source: 'exif', offsetSource: null, ...taken },
  };
}

const vienna = walk('2024-08-01T11:00Z', 120);

describe('between fixes', () => {
  test('position and altitude are interpolated', () => {
    expect(positionAt([vienna], '11:10:30')).toEqual({ lat: 48.2105, lon: 16.37, alt: 210.5 });
  });

  test('the way across the date line is the short one', () => {
    const ferry = [
      [utc('10:00'), -17, 179.9],
      [utc('10:20'), -17, -179.9],
    ];
    expect(positionAt([ferry], '10:15')).toEqual({ lat: -17, lon: -179.95 });
    const [line] = trackLines([trackOf(ferry)], { from: 0, to: Infinity }, halfHour);
    expect(line[1][1]).toBeCloseTo(180.1);
  });

  test('a gap is bridged up to the limit, and beyond it only between ends that are close', () => {
    const gap = (end, lat) => [
      [
        [utc('10:00'), 48, 16],
        [utc(end), lat, 16],
      ],
    ];
    expect(positionAt(gap('10:30', 48.1), '10:15').lat).toBe(48.05);
    expect(positionAt(gap('10:31', 48.1), '10:15')).toBeNull();
    expect(positionAt(gap('10:31', 48.1), '10:15', 2 * halfHour)).not.toBeNull();
    expect(positionAt(gap('18:00', 48.0008), '14:00').lat).toBe(48.0004);
    expect(positionAt(gap('18:00', 48.001), '14:00')).toBeNull();
  });

  test("just beyond a track's end the nearest fix is taken", () => {
    expect(positionAt([vienna], '10:56').lat).toBe(48.2);
    expect(positionAt([vienna], '13:04').lat).toBe(48.32);
    expect(positionAt([vienna], '13:06')).toBeNull();
  });

  test('two devices that ran at once are not mixed, but one file leads on to the next', () => {
    const sparse = [
      [utc('11:00:10'), 40, 10],
      [utc('11:20'), 41, 10],
    ];
    expect(positionAt([sparse, vienna], '11:00:30').lat).toBe(48.2005);
    expect(positionAt([vienna, walk('2024-08-01T13:20Z', 5, 48.34)], '13:10').lat).toBe(48.33);
  });

  test('a position is never off the stretch between its two fixes', async () => {
    const step = fc.integer({ min: -100, max: 100 }).map((steps) => steps / 10_000);
    const onStretch = (lat, lon, north, east, second) => {
      const end = lon + east - (lon + east > 180 ? 360 : lon + east < -180 ? -360 : 0);
      const track = trackOf([
        [utc('10:00'), lat, lon],
        [utc('10:10'), lat + north, end],
      ]);
      const { position, before, after } = matchAt([track], utc('10:00') + second * 1000, halfHour);
      const detour = metresBetween(before, position) + metresBetween(position, after);
      expect(detour - metresBetween(before, after)).toBeLessThan(0.1);
    };
    const lats = fc.integer({ min: 1, max: 80 });
    const lons = fc.constantFrom(-180, -179.999, 0, 16, 179.999, 180);
    await fc.assert(fc.property(lats, lons, step, step, fc.nat(600), onStretch), { seed: 6 });
  });
});

describe("a photo's zone", () => {
  const latOf = (shot, options, tracks = [vienna]) =>
    placement(tracks, options).place(shot).position?.lat;

  test('is that of the place where the track runs, at that date', () => {
    expect(latOf(photo('14:00:00'))).toBe(48.26);
    expect(latOf(photo('2024-01-10T13:00:00'), {}, [walk('2024-01-10T11:00Z', 120)])).toBe(48.26);
  });

  test('follows a journey from one zone to the next', () => {
    const journey = [walk('2024-08-01T06:00Z', 60, 38.7, -9.14), vienna];
    expect(latOf(photo('07:30:00'), {}, journey)).toBe(38.73);
    expect(latOf(photo('14:00:00'), {}, journey)).toBe(48.26);
  });

  test('is its own where it records one, whatever zone is given', () => {
    const shot = photo('21:00:00', { offset: '+09:00', offsetSource: 'tag' });
    expect(latOf(shot)).toBe(48.26);
    expect(latOf(shot, { zone: '-05:00' })).toBe(48.26);
  });

  test('is not one that was inferred from a position that is being replaced', () => {
    const shot = photo(
      '14:00:00',
      { offset: '+09:00', offsetSource: 'position' },
      { lat: 35, lon: 139 },
    );
    expect(latOf(shot, { overwrite: true })).toBe(48.26);
  });

  test('does not matter to a video, which records UTC', () => {
    const taken = { offset: '+00:00', offsetSource: 'utc', source: 'quicktime' };
    expect(latOf(photo('12:00:00', taken))).toBe(48.26);
  });

  test('can be given, and the clock offset is added to the camera time', () => {
    expect(latOf(photo('08:00:00'), { zone: 'America/New_York' })).toBe(48.26);
    expect(latOf(photo('14:00:00'), { clockOffset: 90 })).toBe(48.2615);
  });
});

test.each([
  [
    photo('14:00:00'),
    'Taken in a gap of 4h in the track, from 2024-08-01 12:00 to 2024-08-01 16:00 +02:00.',
  ],
  [photo('10:30:00'), 'Taken 30m before the track starts (2024-08-01 11:00 +02:00).'],
  [photo('19:15:00'), 'Taken 2h15m after the track ends (2024-08-01 17:00 +02:00).'],
  [photo('11:30:00', {}, { lat: 1, lon: 2 }), 'It has a position already.'],
  [photo('11:30:00', { source: 'mtime' }), 'Its date is only a guess.'],
  [photo('00:00:00', { source: 'name' }), 'Its name gives a day, but no time of day.'],
])('an unmatched photo says why (%#)', (shot, reason) => {
  const tracks = [walk('2024-08-01T09:00Z', 60), walk('2024-08-01T14:00Z', 60)];
  expect(placement(tracks).place(shot)).toEqual({ reason });
});

describe('the proposed camera offset', () => {
  function proposalFor(clocks, taken) {
    const placing = placement([vienna]);
    for (const clock of clocks) placing.place(photo(clock, taken));
    return placing.proposal();
  }

  test('is the one that fits most, for a camera left on home time', () => {
    expect(proposalFor(['07:10:00', '08:00:00', '08:50:00'])).toEqual({
      zone: '-04:00',
      clockOffset: 6 * 3600,
      matched: 3,
      rivals: 0,
    });
  });

  test('may be a half hour', () => {
    expect(proposalFor(['16:35:00', '17:30:00', '18:25:00']).zone).toBe('+05:30');
  });

  test('admits that others fit as well', () => {
    expect(proposalFor(['07:10:00']).rivals).toBe(1);
  });

  test('is no zone for photos that record their own', () => {
    const taken = { offset: '+02:00', offsetSource: 'tag' };
    expect(proposalFor(['07:10:00', '08:50:00'], taken)).toMatchObject({ zone: null, matched: 2 });
  });

  test('is not made from a chance fit of a few', () => {
    const everyThreeHours = ['00', '03', '06', '09', '12', '18', '21'];
    expect(proposalFor(everyThreeHours.map((hour) => `${hour}:10:00`))).toBeNull();
  });

  test('is not made when the photos fit, or are from other days', () => {
    expect(proposalFor(['13:10:00', '14:00:00', '2020-01-01T12:00:00'])).toBeNull();
    expect(proposalFor(['2020-01-01T12:00:00'])).toBeNull();
  });
});

test('a point that the track passes twice gives the pass nearer in time', () => {
  const back = vienna.map(([time, ...place]) => [2 * utc('13:00') - Date.parse(time), ...place]);
  const tracks = [trackOf([...vienna, ...back])];
  const timeNear = (clock) =>
    passAt(tracks, { lat: 48.2305, lon: 16.3701 }, utc(clock), halfHour).time;
  expect(timeNear('12:00')).toBeCloseTo(utc('11:30:30'), -1);
  expect(timeNear('14:00')).toBeCloseTo(utc('14:29:30'), -1);
});
