import { open } from 'node:fs/promises';
import { causeOf } from '../../runtime/system-error.ts';
import { Refusal } from './refusal.ts';

export type Signature = 'jpeg' | 'png' | 'gif' | 'webp' | 'tiff' | 'avif' | 'heic' | 'bmp' | 'psd';

const openings: [Signature, RegExp][] = [
  ['jpeg', /^\xff\xd8\xff/],
  ['png', /^\x89PNG/],
  ['gif', /^GIF8/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['tiff', /^(II[*+]\0|MM\0[*+])/],
  ['avif', /^.{4}ftyp(.{4}){0,8}avi[fs]/s],
  ['heic', /^.{4}ftyp(.{4}){0,8}(hei[cxms]|hev[cx]|mif1|msf1)/s],
  ['bmp', /^BM/],
  ['psd', /^8BPS/],
];

const headBytes = 48;

export function signatureOf(content: Uint8Array): Signature | null {
  const head = Buffer.from(content.subarray(0, headBytes)).toString('latin1');
  return openings.find(([, opening]) => opening.test(head))?.[0] ?? null;
}

export async function readHead(path: string): Promise<Uint8Array> {
  try {
    const file = await open(path);
    try {
      const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(headBytes) });
      return buffer.subarray(0, bytesRead);
    } finally {
      await file.close();
    }
  } catch (error) {
    throw new Refusal('access', `The file cannot be opened: ${causeOf(error)}.`);
  }
}
