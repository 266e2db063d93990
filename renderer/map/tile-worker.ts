import { outlinesFor } from './outlines.ts';
import { paintTile, type TileOrder } from './tile-painting.ts';

async function answer(tile: TileOrder): Promise<void> {
  const canvas = new OffscreenCanvas(tile.pixels, tile.pixels);
  // This option keeps the work on this thread: a graphics card is slow at long, thin outlines.
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (pen) paintTile(pen, tile, await outlinesFor(tile.z));
  const picture = canvas.transferToImageBitmap();
  postMessage(picture, { transfer: [picture] });
}

addEventListener('message', ({ data }: MessageEvent<TileOrder>) => {
  answer(data).catch(reportError);
});
