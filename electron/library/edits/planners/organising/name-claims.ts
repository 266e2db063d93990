import { stemOf } from '../../../../../shared/template/rendering.ts';
import { nameKey } from '../../../../../shared/template/safe-name.ts';
import { familyOf, uneditedName } from '../../../scan/family.ts';
import { isMedia, roleByName } from '../../../scan/file-kinds.ts';

interface Keys {
  holds: string[];
  avoids: string[];
}

/** What a file lays claim to besides its name: a scan joins the files that share a stem. */
function keysOf(name: string): Keys {
  const role = roleByName(name);
  if (role === null) return { holds: [], avoids: [] };
  if (!isMedia(role)) {
    const family = nameKey(familyOf(name));
    const stem = stemOf(name);
    const photoStem = nameKey(isMedia(roleByName(stem)) ? stemOf(stem) : stem);
    if (role !== 'takeout') {
      const key = role === 'companion' && uneditedName(name) === null ? family : photoStem;
      return { holds: [key], avoids: [key] };
    }
    return { holds: [family, `json/${family}`], avoids: [family, `edited/${family}`] };
  }
  const stem = nameKey(stemOf(name));
  if (uneditedName(name) === null) return { holds: [stem], avoids: [stem] };
  // An edited copy reads any Takeout JSON that bears its original's name.
  const family = nameKey(familyOf(name));
  return { holds: [stem, `edited/${family}`], avoids: [stem, `json/${family}`] };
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
    for (const name of names) this.#hold(name, keysOf(name), origin);
  }

  /** Takes all of the names, or none. */
  claim(names: readonly string[], origin: string | null): boolean {
    if (names.some((name) => this.#names.has(nameKey(name)))) return false;
    const files = names.map((name) => ({ name, keys: keysOf(name) }));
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
