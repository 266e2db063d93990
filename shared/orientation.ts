/** EXIF orientations in the order that turning right goes through them: plain, then mirrored. */
const cycles = [
  [1, 6, 3, 8],
  [2, 7, 4, 5],
];

export function turned(orientation: number, turn: 'left' | 'right'): number {
  const cycle = cycles.find((cycle) => cycle.includes(orientation));
  return cycle?.[(cycle.indexOf(orientation) + (turn === 'right' ? 1 : 3)) % 4] ?? orientation;
}

/** The quarter turns to the right that lead from one orientation to the other, if any do. */
export function turnsBetween(from: number, to: number): number {
  const cycle = cycles.find((cycle) => cycle.includes(from) && cycle.includes(to));
  return cycle ? (cycle.indexOf(to) - cycle.indexOf(from) + 4) % 4 : 0;
}
