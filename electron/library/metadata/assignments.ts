import type { FileRecord } from './file-record.ts';
import type { WritableFormat } from './formats.ts';

/** The file that a change is spelled out for. */
export interface Target {
  record: FileRecord;
  format: WritableFormat;
}

/** Line breaks travel as entities, so that a caption's second line cannot be an argument. */
function escaped(value: string): string {
  return value.replace(/[&\r\n]|^\s/g, (character) => `&#${character.charCodeAt(0)};`);
}

type Value = string | number | readonly string[] | null;

/** The tags to write to one file, as raw values. Those that its format cannot hold are left out. */
export class Assignments {
  readonly #target: Target;
  readonly #arguments = new Map<string, string[]>();

  constructor(target: Target) {
    this.#target = target;
  }

  get tags(): string[] {
    return [...this.#arguments.keys()];
  }

  holds(tag: string): boolean {
    return this.#target.record.holds?.includes(tag) ?? false;
  }

  /** Null or an empty list deletes the tag. */
  set(tag: string, value: Value): void {
    const { exif, iptc } = this.#target.format;
    if (tag.startsWith('IPTC:') ? !iptc : isExifTag(tag) && !exif) return;
    const values = [value ?? []].flat().map((each) => `-${tag}#=${escaped(String(each))}`);
    this.#arguments.set(tag, values.length > 0 ? values : [`-${tag}=`]);
  }

  /** Writes those of the tags that the file has already. */
  update(tags: string | readonly string[], value: Value): void {
    for (const tag of [tags].flat()) if (this.holds(tag)) this.set(tag, value);
  }

  /** Takes some values out of a list, or adds some, and leaves the rest. */
  amend(tag: string, sign: '+' | '-', values: readonly string[]): void {
    const amendments = values.map((value) => `-${tag}#${sign}=${escaped(value)}`);
    if (amendments.length > 0) this.#arguments.set(tag, amendments);
  }

  toArguments(): string[] {
    return ['-E', ...[...this.#arguments.values()].flat()];
  }
}

export function isExifTag(tag: string): boolean {
  return /^(IFD0|ExifIFD|GPS):/.test(tag);
}
