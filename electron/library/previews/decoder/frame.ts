import { execFile } from 'node:child_process';
import { findFfmpeg } from '../ffmpeg-program.ts';
import { pixelLimit } from '../job.ts';
import { Refusal } from './refusal.ts';

/** Playlists and concatenation scripts are left out: they would make ffmpeg open other files. */
const containers = 'mov,avi,mpegts,matroska,mpeg,mpegvideo,asf,flv,dv,ogg,bmp_pipe,psd_pipe';
const timeLimitMs = 20_000;

function argumentsFor(path: string, seconds: number, side: number): string[] {
  // Camcorders store interlaced frames, and pixels that are not square.
  const scale = `min(1,${side}/max(iw*sar,ih))`;
  const filters = `yadif=deint=interlaced,scale='max(1,iw*sar*${scale})':'max(1,ih*${scale})'`;
  return [
    ['-nostdin', '-loglevel', 'error', '-threads', '1', '-max_pixels', String(pixelLimit)],
    ['-protocol_whitelist', 'file', '-format_whitelist', containers],
    seconds > 0 ? ['-ss', seconds.toFixed(3)] : [],
    ['-i', `file:${path}`, '-an', '-sn', '-frames:v', '1', '-vf', filters, '-pix_fmt', 'rgb24'],
    ['-c:v', 'png', '-compression_level', '0', '-f', 'image2pipe', 'pipe:1'],
  ].flat();
}

/** Empty if ffmpeg finds no frame there. */
function grab(program: string, args: string[]): Promise<Buffer> {
  const limits = { maxBuffer: 2 ** 30, timeout: timeLimitMs, killSignal: 'SIGKILL' } as const;
  return new Promise((resolve, reject) => {
    execFile(program, args, { ...limits, encoding: 'buffer', windowsHide: true }, (error, png) => {
      if (error?.signal) reject(new Refusal('stopped', 'ffmpeg hung or crashed on this file.'));
      else if (typeof error?.code === 'string') {
        reject(new Refusal('access', `ffmpeg could not be run (${error.code}).`));
      } else resolve(png);
    });
  });
}

/** A frame of a video, turned as a player would turn it, or a BMP or PSD; as a PNG. */
export async function readFrame(path: string, seconds: number, side: number): Promise<Buffer> {
  const program = findFfmpeg();
  if (!program) throw new Refusal('no-ffmpeg', 'Drawing it needs ffmpeg, which is not installed.');
  // A video that is cut off may end before the frame that was asked for.
  for (const at of new Set([seconds, 0])) {
    const png = await grab(program, argumentsFor(path, at, side));
    if (png.length > 0) return png;
  }
  throw new Refusal('content', 'ffmpeg finds no picture in it that it can decode.');
}
