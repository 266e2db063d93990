import type { Command } from 'commander';

/**
 * A query may begin with a minus, as in `find -keyword:Rome`, which would pass for an option. A
 * leading space, which the query language ignores, keeps it an argument.
 */
export function keepingQueries(args: string[], program: Command): string[] {
  const options = [program, ...program.commands].flatMap((command) => command.options);
  const takingValues = new Set(options.filter(({ required }) => required).map(({ long }) => long));
  const negated = /^-[^-].|^-[^-hV]$/su;
  const afterDashes = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, index) => {
    const isValue = index > afterDashes || takingValues.has(args[index - 1] ?? '');
    return negated.test(arg) && !isValue ? ` ${arg}` : arg;
  });
}
