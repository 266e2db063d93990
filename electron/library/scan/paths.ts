import { sep } from 'node:path';

/** A directory's path with one separator at its end, which a drive's root has already. */
export function prefixOf(directory: string): string {
  return directory.endsWith(sep) ? directory : directory + sep;
}

/** Whether a path is that directory, or lies anywhere below it. */
export function isWithin(path: string, directory: string): boolean {
  return path === directory || path.startsWith(prefixOf(directory));
}

/** `isWithin` for a `path` column, in a form that an index can answer. */
export const withinSql = '(path = @path OR (path >= @from AND path < @to))';

export interface PathRange {
  path: string;
  from: string;
  to: string;
}

/** The parameters of `withinSql`. */
export function rangeOf(directory: string): PathRange {
  const from = prefixOf(directory);
  const afterSeparator = String.fromCharCode(sep.charCodeAt(0) + 1);
  return { path: directory, from, to: from.slice(0, -1) + afterSeparator };
}
