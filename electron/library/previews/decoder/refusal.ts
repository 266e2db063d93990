import { pixelLimit, type Obstacle } from '../job.ts';

/** A decoder's reason not to draw, as a sentence for the user. */
export class Refusal extends Error {
  readonly obstacle: Obstacle;

  constructor(obstacle: Obstacle, reason: string) {
    super(reason);
    this.obstacle = obstacle;
  }
}

export function checkSize(width: number, height: number): void {
  if (width * height <= pixelLimit) return;
  throw new Refusal(
    'content',
    `At ${width} × ${height} pixels it is over the limit of ${pixelLimit / 1e6} megapixels.`,
  );
}
