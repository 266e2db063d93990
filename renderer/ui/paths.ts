/** The library may run on another system than the window, so both separators count. */
export function pathParts(path: string): string[] {
  return path.split(path.startsWith('/') ? '/' : /[\\/]/).filter((part) => part !== '');
}

export function fileNameOf(path: string): string {
  return pathParts(path).at(-1) ?? path;
}

/** The window has no working directory for a relative path to start from. */
export function isFullPath(path: string): boolean {
  return /^([/\\]|[a-z]:[/\\])/i.test(path);
}
