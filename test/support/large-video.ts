import { execFileSync, spawnSync } from 'node:child_process';
import { randomFillSync } from 'node:crypto';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';

export const canMakeVideo = spawnSync('ffmpeg', ['-version']).status === 0;

/** A real clip from ffmpeg, whose media data, which comes last, is lengthened with noise. */
export function makeLargeVideo(path, bytes) {
  const source = ['-f', 'lavfi', '-i', 'testsrc=duration=0.2', '-movflags', '+faststart'];
  execFileSync('ffmpeg', ['-loglevel', 'error', ...source, path]);
  const clip = readFileSync(path);
  const box = clip.indexOf('mdat') - 4;
  const noise = Buffer.alloc(10_000_000);
  const blocks = Math.ceil(bytes / noise.length);
  clip.writeUInt32BE(clip.readUInt32BE(box) + blocks * noise.length, box);
  writeFileSync(path, clip);
  for (let block = 0; block < blocks; block++) appendFileSync(path, randomFillSync(noise));
}
