import type { Outline, Outlines } from './outlines.ts';

export interface Palette {
  land: string;
  coast: string;
  border: string;
  grid: string;
}

/** One square of the map to paint, `pixels` wide. */
export interface TileOrder {
  x: number;
  y: number;
  z: number;
  pixels: number;
  palette: Palette;
}

export const tileSize = 256;
const margin = 4;
/** From here on most tiles hold no line at all, and a grid is what shows the map moving. */
const firstGridZoom = 11;

/** A bit for each side of the tile that a point lies beyond. */
function beyond(x: number, y: number): number {
  const far = tileSize + margin;
  return (x < -margin ? 1 : 0) | (x > far ? 2 : 0) | (y < -margin ? 4 : 0) | (y > far ? 8 : 0);
}

/** Leaves out what would not show: runs that stay beyond one side, and steps below a pixel. */
function trace(path: Path2D, { xs, ys }: Outline, world: number, left: number, top: number): void {
  const xAt = (index: number) => (xs[index] ?? NaN) * world - left;
  const yAt = (index: number) => (ys[index] ?? NaN) * world - top;
  let [lastX, lastY] = [xAt(0), yAt(0)];
  path.moveTo(lastX, lastY);
  for (let index = 1; index < xs.length; index++) {
    const x = xAt(index);
    const y = yAt(index);
    const isHidden = beyond(lastX, lastY) & beyond(x, y) & beyond(xAt(index + 1), yAt(index + 1));
    const isTiny = Math.abs(x - lastX) + Math.abs(y - lastY) < 0.7 && index < xs.length - 1;
    if (isHidden || isTiny) continue;
    path.lineTo(x, y);
    lastX = x;
    lastY = y;
  }
}

function pathIn({ x, y, z }: TileOrder, outlines: Outline[]): Path2D {
  const path = new Path2D();
  const tiles = 2 ** z;
  const reach = margin / tileSize;
  for (const column of [x - tiles, x, x + tiles]) {
    for (const outline of outlines) {
      const isAcross =
        outline.right * tiles > column - reach && outline.left * tiles < column + 1 + reach;
      const isLevel = outline.bottom * tiles > y - reach && outline.top * tiles < y + 1 + reach;
      if (isAcross && isLevel)
        trace(path, outline, tiles * tileSize, column * tileSize, y * tileSize);
    }
  }
  return path;
}

export function paintTile(
  pen: OffscreenCanvasRenderingContext2D,
  tile: TileOrder,
  outlines: Outlines,
): void {
  const { palette, pixels } = tile;
  pen.scale(pixels / tileSize, pixels / tileSize);
  pen.lineJoin = 'round';
  const land = pathIn(tile, outlines.land);
  // The fill covers the inner half of the coast, and with it the seams along the date line.
  pen.strokeStyle = palette.coast;
  pen.lineWidth = 1.6;
  pen.stroke(land);
  pen.fillStyle = palette.land;
  pen.fill(land);
  pen.strokeStyle = palette.border;
  pen.lineWidth = tile.z > 4 ? 1 : 0.7;
  pen.stroke(pathIn(tile, outlines.borders));
  if (tile.z < firstGridZoom) return;
  pen.fillStyle = palette.grid;
  for (let line = 0; line < tileSize; line += tileSize / 4) {
    pen.fillRect(line, 0, 1, tileSize);
    pen.fillRect(0, line, tileSize, 1);
  }
}
