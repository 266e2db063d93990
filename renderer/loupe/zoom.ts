export interface Size {
  width: number;
  height: number;
}

interface Point {
  x: number;
  y: number;
}

/**
 * `factor` is 1 where the picture fits its frame. `x` and `y`, from 0 to 1, are the point of the
 * picture in the middle of the frame. So pictures of different sizes can share one zoom.
 */
export interface Zoom extends Point {
  factor: number;
}

export const fitted: Zoom = { factor: 1, x: 0.5, y: 0.5 };

/** How many times the picture's own pixels it can be enlarged to. */
const closest = 8;

/** Keeps the picture's edges from coming into the frame, or centres it where it is smaller. */
function confined(centre: number, shown: number, frame: number): number {
  const half = Math.min(frame / shown / 2, 0.5);
  return Math.min(Math.max(centre, half), 1 - half);
}

/** A picture in a frame, both measured in CSS pixels. */
export class Framing {
  readonly #picture: Size;
  readonly #frame: Size;
  /** A small picture is not enlarged to fit. */
  readonly #fit: number;

  constructor(picture: Size, frame: Size) {
    this.#picture = picture;
    this.#frame = frame;
    this.#fit = Math.min(frame.width / picture.width, frame.height / picture.height, 1) || 1;
  }

  /** 1 where the picture has its own size. */
  scaleOf({ factor }: Zoom): number {
    return factor * this.#fit;
  }

  boxOf(zoom: Zoom): Size & { left: number; top: number } {
    const { width, height } = this.#sizeAt(zoom);
    const { x, y } = this.#confine(zoom);
    const [left, top] = [this.#frame.width / 2 - x * width, this.#frame.height / 2 - y * height];
    return { left, top, width, height };
  }

  /** What lies under `point` of the frame, by default its middle, stays there. */
  zoomed(zoom: Zoom, wanted: number, point?: Point): Zoom {
    const factor = Math.min(Math.max(wanted, 1), closest / this.#fit);
    const { x, y } = this.#confine(zoom);
    const [before, after] = [this.#sizeAt(zoom), this.#sizeAt({ ...zoom, factor })];
    const across = point ? point.x - this.#frame.width / 2 : 0;
    const down = point ? point.y - this.#frame.height / 2 : 0;
    return this.#confine({
      factor,
      x: x + across / before.width - across / after.width,
      y: y + down / before.height - down / after.height,
    });
  }

  /** Between fitting and the picture's own size. */
  toggled(zoom: Zoom, point?: Point): Zoom {
    if (zoom.factor > 1) return fitted;
    return this.zoomed(zoom, this.#fit < 1 ? 1 / this.#fit : 2, point);
  }

  panned(zoom: Zoom, by: Point): Zoom {
    const { width, height } = this.#sizeAt(zoom);
    const { factor, x, y } = this.#confine(zoom);
    return this.#confine({ factor, x: x - by.x / width, y: y - by.y / height });
  }

  #sizeAt(zoom: Zoom): Size {
    const scale = this.scaleOf(zoom);
    return { width: this.#picture.width * scale, height: this.#picture.height * scale };
  }

  #confine(zoom: Zoom): Zoom {
    const { width, height } = this.#sizeAt(zoom);
    const x = confined(zoom.x, width, this.#frame.width);
    return { factor: zoom.factor, x, y: confined(zoom.y, height, this.#frame.height) };
  }
}
