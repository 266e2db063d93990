import { basename, join } from 'node:path';
import { realPathOf } from '../runtime/real-path.ts';
import { causeOf } from '../runtime/system-error.ts';
import { listDirectory, type Listing } from './listing.ts';
import type { Pace } from './pace.ts';
import { isWithin } from './paths.ts';
import { isGoneError } from './stamp.ts';
import type { Territory } from './territory.ts';

/** A part of a library folder: one directory, or with `deep` all below it too. */
export interface Scope {
  folder: string;
  path: string;
  deep: boolean;
}

export type Visit =
  | { kind: 'listed'; path: string; listing: Listing; mountPoint: boolean }
  | { kind: 'blocked'; path: string; reason: string };

interface Stop {
  path: string;
  /** Its path with every link resolved. */
  real: string;
  parentDevice: number | null;
}

/** Lists one directory, leaving out the links that would catalogue a file twice. */
export function listWithin(territory: Territory, path: string, pace: Pace): Promise<Listing> {
  const follows = (link: string) => territory.leadsOut(link, realPathOf(link));
  return listDirectory(path, follows, pace);
}

/** Visits each directory of a scope once, however links tie them together. */
export async function* walk(scope: Scope, territory: Territory, pace: Pace): AsyncGenerator<Visit> {
  const stack: Stop[] = [{ path: scope.path, real: scope.path, parentDevice: null }];
  const linkTargets: string[] = [];

  function nextStops({ real }: Stop, listing: Listing): Stop[] {
    return listing.directories.flatMap(({ path, link }) => {
      const target = link ? realPathOf(path) : join(real, basename(path));
      if (territory.isBorder(target) || linkTargets.includes(target)) return [];
      if (link) {
        const repeats = linkTargets.some((earlier) => isWithin(target, earlier));
        if (repeats || isWithin(real, target)) return [];
        linkTargets.push(target);
      }
      return [{ path, real: target, parentDevice: listing.device }];
    });
  }

  async function visit(stop: Stop): Promise<Visit | null> {
    const { path, parentDevice } = stop;
    try {
      const listing = await listWithin(territory, path, pace);
      if (scope.deep) for (const next of nextStops(stop, listing).reverse()) stack.push(next);
      const mountPoint = parentDevice !== null && parentDevice !== listing.device;
      return { kind: 'listed', path, listing, mountPoint };
    } catch (error) {
      if (isGoneError(error)) return null;
      return { kind: 'blocked', path, reason: `The folder cannot be opened: ${causeOf(error)}.` };
    }
  }

  for (let stop = stack.pop(); stop; stop = stack.pop()) {
    const outcome = await visit(stop);
    if (outcome) yield outcome;
    if (pace.due) await pace.rest();
  }
}
