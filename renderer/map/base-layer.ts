import { GridLayer, type Coords, type DoneCallback } from 'leaflet';
import { tileSize, type Palette, type TileOrder } from './tile-painting.ts';

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** The outlines take long to read and to paint, so a worker does both, for every map. */
function painted(order: TileOrder): Promise<ImageBitmap> {
  const painter = (worker ??= new Worker(new URL('./tile-worker.ts', import.meta.url), {
    type: 'module',
  }));
  return new Promise((resolve, reject) => {
    painter.onmessage = ({ data }: MessageEvent<ImageBitmap>) => resolve(data);
    painter.onerror = () => {
      painter.terminate();
      worker = undefined;
      reject(new Error('The base map could not be drawn.'));
    };
    painter.postMessage(order);
  });
}

async function fill(canvas: HTMLCanvasElement, order: TileOrder): Promise<void> {
  // The map may have moved on while the tile waited for its turn.
  if (!canvas.isConnected) return;
  const picture = await painted(order);
  canvas.getContext('2d')?.drawImage(picture, 0, 0);
  picture.close();
}

/** Coasts and borders, drawn from the bundled outlines. The sea is the map's background. */
export class BaseLayer extends GridLayer {
  readonly #palette: Palette;

  constructor(palette: Palette) {
    super({ tileSize, updateWhenZooming: false });
    this.#palette = palette;
  }

  protected override createTile({ x, y, z }: Coords, done: DoneCallback): HTMLElement {
    const canvas = document.createElement('canvas');
    const pixels = Math.round(tileSize * devicePixelRatio);
    canvas.width = canvas.height = pixels;
    queue = queue
      .then(() => fill(canvas, { x, y, z, pixels, palette: this.#palette }))
      .then(
        () => canvas.isConnected && done(undefined, canvas),
        (error: Error) => done(error, canvas),
      );
    return canvas;
  }
}
