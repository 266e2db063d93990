import { stemOf } from '../../../../../shared/template/rendering.ts';
import { nameKey } from '../../../../../shared/template/safe-name.ts';
import { appleOriginalStem, familyOf, folded, uneditedName } from '../../../scan/family.ts';
import { isMedia, roleByName } from '../../../scan/file-kinds.ts';

interface Keys {
  holds: string[];
  avoids: string[];
}

const byStem = (stem: string): Keys => ({ holds: [nameKey(stem)], avoids: [nameKey(stem)] });

function takeoutKeys(name: string): Keys {
  const photo = name.replace(/(\.s[a-z-]*)?\.json$/i, '');
  if (isMedia(roleByName(photo)) && uneditedName(photo) !== null) return byStem(stemOf(photo));
  const family = nameKey(familyOf(name));
  return { holds: [family, `json/${family}`], avoids: [family, `edited/${family}`] };
}

/** An edited copy with no Takeout JSON of its own reads any that bears its original's name. */
function mediaKeys(name: string, hasJson: boolean): Keys {
  const stem = nameKey(stemOf(name));
  if (hasJson || uneditedName(name) === null) return { holds: [stem], avoids: [stem] };
  const family = nameKey(familyOf(name));
  return { holds: [stem, `edited/${family}`], avoids: [stem, `json/${family}`] };
}

/** What a file lays claim to besides its name: a scan joins the files that share a stem. */
function keysOf(name: string, hasJson: boolean): Keys {
  const role = roleByName(name);
  if (role === null) return { holds: [], avoids: [] };
  if (role === 'takeout') return takeoutKeys(name);
  if (isMedia(role)) return mediaKeys(name, hasJson);
  const stem = isMedia(roleByName(stemOf(name))) ? stemOf(stemOf(name)) : stemOf(name);
  return byStem(role === 'companion' ? appleOriginalStem(folded(stem)) : stem);
}

/**
 * The names in one directory, as they will be. An `origin` is the directory where a file has had
 * this very name, or null for a new name: files that have lain side by side under their names may
 * go on doing so, whatever stems they share.
 */
export class NameClaims {
  readonly #names = new Set<string>();
  readonly #origins = new Map<string, string | null>();

  constructor(names: readonly string[], origin: string) {
    for (const name of names) this.#hold(name, keysOf(name, false), origin);
  }

  /** Takes all of the names, or none. */
  claim(names: readonly string[], origin: string | null): boolean {
    if (names.some((name) => this.#names.has(nameKey(name)))) return false;
    const hasJson = names.some((name) => roleByName(name) === 'takeout');
    const files = names.map((name) => ({ name, keys: keysOf(name, hasJson) }));
    const isFree = (key: string) =>
      !this.#origins.has(key) || (origin !== null && this.#origins.get(key) === origin);
    if (!files.every(({ keys }) => keys.avoids.every(isFree))) return false;
    for (const { name, keys } of files) this.#hold(name, keys, origin);
    return true;
  }

  #hold(name: string, { holds }: Keys, origin: string | null): void {
    this.#names.add(nameKey(name));
    for (const key of holds) {
      const isMixed = this.#origins.has(key) && this.#origins.get(key) !== origin;
      this.#origins.set(key, isMixed ? null : origin);
    }
  }
}
