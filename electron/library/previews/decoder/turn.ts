/** A left-right mirroring, if any, followed by quarter turns clockwise. */
export interface Turn {
  isMirrored: boolean;
  quarters: number;
}

export const upright: Turn = { isMirrored: false, quarters: 0 };

export function followedBy(first: Turn, second: Turn): Turn {
  const carried = second.isMirrored ? 4 - first.quarters : first.quarters;
  return {
    isMirrored: first.isMirrored !== second.isMirrored,
    quarters: (carried + second.quarters) % 4,
  };
}

export function reversed(turn: Turn): Turn {
  return turn.isMirrored ? turn : { isMirrored: false, quarters: (4 - turn.quarters) % 4 };
}
