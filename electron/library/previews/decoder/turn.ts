/** A left-right mirroring, if any, followed by quarter turns clockwise. */
export interface Turn {
  mirrored: boolean;
  quarters: number;
}

export const upright: Turn = { mirrored: false, quarters: 0 };

const quartersByOrientation = [0, 0, 2, 2, 3, 1, 1, 3];

export function turnOf(orientation: number): Turn {
  return {
    mirrored: [2, 4, 5, 7].includes(orientation),
    quarters: quartersByOrientation[orientation - 1] ?? 0,
  };
}

export function followedBy(first: Turn, second: Turn): Turn {
  const carried = second.mirrored ? 4 - first.quarters : first.quarters;
  return {
    mirrored: first.mirrored !== second.mirrored,
    quarters: (carried + second.quarters) % 4,
  };
}

export function reversed(turn: Turn): Turn {
  return turn.mirrored ? turn : { mirrored: false, quarters: (4 - turn.quarters) % 4 };
}
