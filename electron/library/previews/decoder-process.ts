import sharp from 'sharp';
import { packResult, unpackJob, type Reply, type SentJob } from './decoder-messages.ts';
import { draw } from './decoder/draw.ts';

// The cache would hold files open, and there is a process for each core already.
sharp.cache(false);
sharp.concurrency(1);

process.on('message', (job: SentJob) => {
  void draw(unpackJob(job)).then((result) => {
    const reply: Reply = { result: packResult(result), memory: process.memoryUsage.rss() };
    if (process.connected) process.send?.(reply);
  });
});
process.on('disconnect', () => process.exit());
// Ctrl+C reaches the whole process group; the library decides when its decoders end.
process.on('SIGINT', () => undefined);
process.send?.('ready');
