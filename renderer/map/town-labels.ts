import type { Town } from '../../shared/api/geo.ts';

const letterWidth = 7;
const gap = { x: 34, y: 30 };

/** The towns whose names fit side by side. Earlier ones come first; `place` gives pixels. */
export function legibleTowns(towns: Town[], place: (town: Town) => { x: number; y: number }) {
  const taken: { left: number; right: number; y: number }[] = [];
  return towns.filter((town) => {
    const { x, y } = place(town);
    const right = x + town.city.length * letterWidth + gap.x;
    const isFree = taken.every(
      (other) => other.right < x || other.left > right || Math.abs(other.y - y) > gap.y,
    );
    if (isFree) taken.push({ left: x, right, y });
    return isFree;
  });
}
