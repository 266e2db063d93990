import { once } from 'node:events';
import { createServer } from 'node:http';
import sharp from 'sharp';

/** A tile server on loopback that answers every request with one plain tile, and lists them. */
export async function startTileServer({ type = 'image/png' } = {}) {
  const create = { width: 256, height: 256, channels: 3, background: '#cfe3c4' };
  const tile = await sharp({ create }).png().toBuffer();
  const requests = [];
  const server = createServer(({ url, headers }, response) => {
    requests.push({ url, agent: headers['user-agent'] });
    response.writeHead(200, { 'content-type': type }).end(tile);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  function close() {
    server.close();
    server.closeAllConnections();
  }
  const template = `http://127.0.0.1:${server.address().port}/{z}/{x}/{y}.png`;
  return { template, tile, requests, close };
}
