import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import iconv from 'iconv-lite';

export type SavedEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

const sampleBytes = 4096;

/** UTF-16 by its mark, or else by the zero bytes that its ASCII characters leave. */
function wideEncodingOf(head: Uint8Array): SavedEncoding | null {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const sample = head.subarray(0, sampleBytes);
  const zerosAt = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) * 10 <= sample.length) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/**
 * Decodes text as people save it, piece by piece: UTF-16 with or without a byte-order mark, UTF-8,
 * and Windows-1252 wherever the bytes are not UTF-8. The mark is dropped.
 */
class SavedTextDecoder {
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  /** Bytes held back: too few to tell the encoding, or the start of a UTF-8 character. */
  #held: Uint8Array = new Uint8Array();
  #encoding: SavedEncoding = 'utf-8';
  #atStart = true;

  /** As far as it is known yet. `windows-1252` is a guess that the file cannot confirm. */
  get encoding(): SavedEncoding {
    return this.#encoding;
  }

  write(piece: Uint8Array): string {
    return this.#decode(piece, true);
  }

  end(): string {
    return this.#decode(new Uint8Array(), false);
  }

  #decode(piece: Uint8Array, more: boolean): string {
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, piece]) : piece;
    this.#held = new Uint8Array();
    if (this.#atStart) {
      if (more && bytes.length < sampleBytes) {
        this.#held = Uint8Array.from(bytes);
        return '';
      }
      this.#encoding = wideEncodingOf(bytes) ?? 'utf-8';
      if (this.#encoding !== 'utf-8') this.#decoder = new TextDecoder(this.#encoding);
    }
    const text = this.#decoder?.decode(bytes, { stream: more }) ?? this.#narrow(bytes, more);
    const marked = this.#atStart;
    this.#atStart = false;
    return marked ? text.replace(/^\uFEFF+/, '') : text;
  }

  #narrow(bytes: Uint8Array, more: boolean): string {
    const cut = more ? wholeCharacters(bytes) : bytes.length;
    const whole = Buffer.from(bytes.buffer, bytes.byteOffset, cut);
    this.#held = Uint8Array.from(bytes.subarray(cut));
    if (isUtf8(whole)) return whole.toString('utf8');
    this.#encoding = 'windows-1252';
    // One stray byte must not spoil the UTF-8 around it.
    return whole.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
      const letters = Buffer.from(run, 'latin1');
      return isUtf8(letters) ? letters.toString('utf8') : iconv.decode(letters, 'windows-1252');
    });
  }
}

/** How many of the bytes can be decoded without those that follow. */
function wholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return bytes.length - back;
  }
  return bytes.length;
}

/** The whole of a small file's text, and the encoding that it was taken to have. */
export function decodeSavedText(bytes: Uint8Array): { text: string; encoding: SavedEncoding } {
  const decoder = new SavedTextDecoder();
  const text = decoder.write(bytes) + decoder.end();
  return { text, encoding: decoder.encoding };
}

/** The text of a stream of bytes, or of the file at a path, piece by piece. */
export async function* savedText(
  source: string | AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<string> {
  const pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array> =
    typeof source === 'string' ? createReadStream(source) : source;
  const decoder = new SavedTextDecoder();
  for await (const piece of pieces) yield decoder.write(piece);
  yield decoder.end();
}
