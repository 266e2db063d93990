import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { MainModule } from 'libheif-js/libheif-wasm/libheif.js';
import type { NamedSpace } from './colour.ts';
import { Refusal } from './refusal.ts';
import { followedBy, upright, type Turn } from './turn.ts';

type Libheif = Omit<MainModule, 'HEAPU8' | 'HEAP32'> & { HEAPU8: Uint8Array; HEAP32: Int32Array };

/** A pointer to a `heif_image_handle`. */
type Handle = number;

export interface Pixels {
  data: Buffer;
  raw: { width: number; height: number; channels: 3 | 4 };
}

const colourspaceRgb = 1;
const interleavedRgb = 10;
const interleavedRgba = 11;
const interleavedChannel = 10;
const listLength = 8;
const spacesByPrimaries: Record<number, NamedSpace> = { 9: 'rec-2020', 12: 'display-p3' };

let loaded: Libheif | undefined;

function loadLibheif(): Libheif {
  const require = createRequire(import.meta.url);
  const start = require('libheif-js/libheif-wasm/libheif.js') as (options: object) => Libheif;
  return start({
    wasmBinary: readFileSync(require.resolve('libheif-js/libheif-wasm/libheif.wasm')),
  });
}

/** A HEIC or AVIF, through libheif's C interface: its JavaScript one has no thumbnails or colour. */
export class HeifFile {
  readonly #heif = (loaded ??= loadLibheif());
  readonly #releases: (() => void)[] = [];
  readonly #context = this.#heif._heif_context_alloc();
  /** Where a call leaves its `heif_error`, and its results. */
  readonly #error = this.#allocate(12);
  readonly #out = this.#allocate(4 * listLength);

  /** Reads the file, and returns its main image. */
  load(content: Uint8Array): Handle {
    const heif = this.#heif;
    const memory = this.#allocate(content.length);
    heif.HEAPU8.set(content, memory);
    const [error, context] = [this.#error, this.#context];
    heif._heif_context_read_from_memory_without_copy(error, context, memory, content.length, 0);
    this.#check();
    heif._heif_context_get_primary_image_handle(error, context, this.#out);
    return this.#takeHandle();
  }

  close(): void {
    for (const release of this.#releases.reverse()) release();
    this.#heif._heif_context_free(this.#context);
  }

  size(handle: Handle): [width: number, height: number] {
    const heif = this.#heif;
    return [heif._heif_image_handle_get_width(handle), heif._heif_image_handle_get_height(handle)];
  }

  thumbnails(handle: Handle): Handle[] {
    const heif = this.#heif;
    const count = heif._heif_image_handle_get_list_of_thumbnail_IDs(handle, this.#out, listLength);
    return this.#list(count).map((id) => {
      heif._heif_image_handle_get_thumbnail(this.#error, handle, id, this.#out);
      return this.#takeHandle();
    });
  }

  /** What the container asks for, which every decoder applies by itself. */
  turn(handle: Handle): Turn {
    const [heif, context] = [this.#heif, this.#context];
    const id = heif._heif_image_handle_get_item_id(handle);
    const count = heif._heif_item_get_transformation_properties(context, id, this.#out, listLength);
    return this.#list(count)
      .map((property): Turn => {
        const degrees = heif._heif_item_get_property_transform_rotation_ccw(context, id, property);
        if (degrees >= 0) return { isMirrored: false, quarters: (4 - degrees / 90) % 4 };
        // 0 swaps top and bottom, 1 left and right, and -1 is a property of another kind.
        const axis = heif._heif_item_get_property_transform_mirror(context, id, property);
        return axis < 0 ? upright : { isMirrored: true, quarters: axis === 0 ? 2 : 0 };
      })
      .reduce(followedBy, upright);
  }

  /** An ICC profile, a named space, or null for sRGB. */
  space(handle: Handle): Uint8Array | NamedSpace | null {
    const heif = this.#heif;
    const size = heif._heif_image_handle_get_raw_color_profile_size(handle);
    if (size > 0) {
      const profile = this.#allocate(size);
      heif._heif_image_handle_get_raw_color_profile(this.#error, handle, profile);
      this.#check();
      return heif.HEAPU8.slice(profile, profile + size);
    }
    heif._heif_image_handle_get_nclx_color_profile(this.#error, handle, this.#out);
    if (this.#read(this.#error) !== 0) return null;
    const nclx = this.#read(this.#out);
    this.#releases.push(() => heif._heif_nclx_color_profile_free(nclx));
    return spacesByPrimaries[this.#read(nclx + 4)] ?? null;
  }

  decode(handle: Handle): Pixels {
    const heif = this.#heif;
    const channels = heif._heif_image_handle_has_alpha_channel(handle) ? 4 : 3;
    const chroma = channels === 4 ? interleavedRgba : interleavedRgb;
    heif._heif_decode_image(this.#error, handle, this.#out, colourspaceRgb, chroma, 0);
    this.#check();
    const image = this.#read(this.#out);
    this.#releases.push(() => heif._heif_image_release(image));
    const width = heif._heif_image_get_width(image, interleavedChannel);
    const height = heif._heif_image_get_height(image, interleavedChannel);
    const plane = heif._heif_image_get_plane_readonly(image, interleavedChannel, this.#out) >>> 0;
    const stride = this.#read(this.#out);
    const rowBytes = width * channels;
    const data = Buffer.allocUnsafe(rowBytes * height);
    for (let row = 0; row < height; row++) {
      const start = plane + row * stride;
      data.set(heif.HEAPU8.subarray(start, start + rowBytes), row * rowBytes);
    }
    return { data, raw: { width, height, channels } };
  }

  #allocate(bytes: number): number {
    const pointer = this.#heif._malloc(bytes);
    if (pointer === 0) throw new Refusal('content', 'The file is too large to decode.');
    this.#releases.push(() => this.#heif._free(pointer));
    return pointer;
  }

  #read(pointer: number): number {
    return this.#heif.HEAP32[pointer >>> 2] ?? 0;
  }

  #list(count: number): number[] {
    return Array.from({ length: count }, (_, index) => this.#read(this.#out + 4 * index));
  }

  #takeHandle(): Handle {
    this.#check();
    const handle = this.#read(this.#out);
    this.#releases.push(() => this.#heif._heif_image_handle_release(handle));
    return handle;
  }

  #check(): void {
    if (this.#read(this.#error) === 0) return;
    const text = this.#heif.HEAPU8.subarray(this.#read(this.#error + 8));
    throw new Error(Buffer.from(text.subarray(0, text.indexOf(0))).toString());
  }
}
