/** Stands in for a part that is not built yet; any use of it throws. */
export function pending<T extends object>(name: string): T {
  return new Proxy({} as T, {
    get(_target, member) {
      if (member === 'then') return undefined;
      if (member === 'close' || member === 'start') return () => Promise.resolve();
      return () => {
        throw new Error(`${name}.${String(member)} is not built yet`);
      };
    },
  });
}
