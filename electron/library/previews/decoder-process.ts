import sharp from 'sharp';
import { draw } from './decoder/draw.ts';
import type { Job, Reply } from './job.ts';

// The cache would hold files open, and there is a process for each core already.
sharp.cache(false);
sharp.concurrency(1);

process.on('message', (job: Job) => {
  void draw(job).then((result) => {
    const reply: Reply = { result, memory: process.memoryUsage.rss() };
    if (process.connected) process.send?.(reply);
  });
});
process.on('disconnect', () => process.exit());
// Ctrl+C reaches the whole process group; the library decides when its decoders end.
process.on('SIGINT', () => undefined);
process.send?.('ready');
