/** One short track across midnight, written out in each format that is read. */
export const points = [
  ['2024-07-31T23:59:50.000Z', -33.5, -70.25, 520],
  ['2024-08-01T00:00:00.000Z', -33.505, -70.255, -12],
  ['2024-08-01T00:00:10.000Z', -33.51, -70.26, 530],
];

const each = (write) => points.map(write).join('\n');

export const kml = `<kml xmlns:gx="http://www.google.com/kml/ext/2.2"><Placemark><gx:Track>
${each(([time]) => `<when>${time}</when>`)}
${each(([, lat, lon, alt]) => `<gx:coord>${lon} ${lat} ${alt}</gx:coord>`)}
</gx:Track></Placemark></kml>`;

export const tcx = `<TrainingCenterDatabase><Track>
<Trackpoint><Time>2024-07-31T23:59:00Z</Time></Trackpoint>
${each(
  ([time, lat, lon, alt]) => `<Trackpoint><Time>${time}</Time><Position>
<LatitudeDegrees>${lat}</LatitudeDegrees><LongitudeDegrees>${lon}</LongitudeDegrees>
</Position><AltitudeMeters>${alt}</AltitudeMeters></Trackpoint>`,
)}
</Track></TrainingCenterDatabase>`;

export const nmea = [
  'GPRMC,235940,V,3300.000,S,07000.000,W,,,310724,,',
  'GPGGA,235950.00,3330.000,S,07015.000,W,1,08,0.9,520,M,,M,,',
  'GPRMC,235950,A,3330.000,S,07015.000,W,0,0,310724,,',
  'GNGGA,000000,3330.300,S,07015.300,W,1,08,0.9,-12,M,,M,,',
  'GPRMC,000010,A,3330.600,S,07015.600,W,0,0,010824,,',
  'GPGGA,000010,3330.600,S,07015.600,W,1,08,0.9,530,M,,M,,',
]
  .map((sentence) => {
    const sum = Buffer.from(sentence).reduce((total, byte) => total ^ byte);
    return `$${sentence}*${sum.toString(16).padStart(2, '0')}\r\n`;
  })
  .join('');

/** The first record has a full timestamp; the others have compressed ones. */
export function fit({ littleEndian = true } = {}) {
  const number = (value, size) => {
    const bytes = Buffer.alloc(size);
    bytes.writeIntBE(Math.round(value), 0, size);
    return [...(littleEndian ? bytes.reverse() : bytes)];
  };
  const define = (local, fields) =>
    [0x40 | local, 0, littleEndian ? 0 : 1, number(20, 2), fields.length, fields].flat(2);
  const place = [
    [0, 4, 0x85],
    [1, 4, 0x85],
    [2, 2, 0x84],
  ];
  const records = points.flatMap(([time, lat, lon, alt], index) => {
    const seconds = (Date.parse(time) - Date.UTC(1989, 11, 31)) / 1000;
    const start = index === 0 ? [0, ...number(seconds, 4)] : [0xa0 | (seconds & 31)];
    const angles = [lat, lon].flatMap((degrees) => number((degrees / 180) * 2 ** 31, 4));
    return [...start, ...angles, ...number((alt + 500) * 5, 2)];
  });
  const body = [...define(0, [[253, 4, 0x86], ...place]), ...define(1, place), ...records];
  return Buffer.from([12, 16, 0, 0, body.length, 0, 0, 0, ...Buffer.from('.FIT'), ...body, 0, 0]);
}

const at = (clock) => `2024-08-01T${clock}:00.000+02:00`;
const e7 = (lat, lon) => ({
  latitudeE7: Math.round(lat * 1e7),
  longitudeE7: Math.round(lon * 1e7),
});
const stay = { startTime: at('12:00'), endTime: at('13:00') };
const ride = { startTime: at('13:00'), endTime: at('13:10') };

/** `records` holds `points`; the others hold an hour's stay and a ten-minute ride. */
export const googleHistories = {
  records: {
    locations: points.map(([time, lat, lon, altitude], index) => ({
      ...e7(lat, index === 1 ? lon + 2 ** 32 / 1e7 : lon),
      ...(index === 0 ? { timestampMs: String(Date.parse(time)) } : { timestamp: time }),
      altitude,
      activity: [{ timestamp: time, activity: [{ type: 'STILL' }] }],
    })),
  },
  months: {
    timelineObjects: [
      {
        placeVisit: {
          location: { ...e7(48.2, -16.3), name: 'Café "}]"' },
          duration: { startTimestamp: stay.startTime, endTimestamp: stay.endTime },
        },
      },
      {
        activitySegment: {
          startLocation: e7(48.2, -16.3),
          endLocation: e7(48.4, -16.5),
          duration: { startTimestamp: ride.startTime, endTimestamp: ride.endTime },
          simplifiedRawPath: { points: [{ latE7: 483e6, lngE7: -164e6, timestamp: at('13:05') }] },
        },
      },
    ],
  },
  android: {
    semanticSegments: [
      { ...stay, visit: { topCandidate: { placeLocation: { latLng: '48.2°, -16.3°' } } } },
      { ...ride, timelinePath: [{ point: '48.3°, -16.4°', time: at('13:05') }] },
    ],
    rawSignals: [
      { wifiScan: { deliveryTime: at('13:01') } },
      { position: { LatLng: '48.4°, -16.5°', timestamp: at('13:10') } },
    ],
  },
  ios: [
    { ...stay, visit: { topCandidate: { placeLocation: 'geo:48.2,-16.3' } } },
    { ...ride, activity: { start: 'geo:48.2,-16.3', end: 'geo:48.4,-16.5' } },
    {
      ...ride,
      timelinePath: [{ point: 'geo:48.3,-16.4', durationMinutesOffsetFromStartTime: '5' }],
    },
  ],
};
