import type { Command } from 'commander';

/** No real argument can hold it. */
const mark = '\0';

/**
 * A query may begin with a minus, as in `find -keyword:Rome`, which would pass for an option. It is
 * marked for the parser's sake, and the command gets it as it was typed.
 */
export function keepingQueries(args: string[], program: Command): string[] {
  const options = [program, ...program.commands].flatMap((command) => command.options);
  const takingValues = new Set(options.filter(({ required }) => required).map(({ long }) => long));
  const isValue = (index: number) => takingValues.has(args[index - 1] ?? '');
  const [commandAt = -1, queryAt] = [...args.keys()].filter(
    (index) => !isValue(index) && !/^(--|-[hV]$)/.test(args[index] ?? ''),
  );
  const [first] =
    program.commands.find((command) => command.name() === args[commandAt])?.registeredArguments ??
    [];
  if (first?.name() !== 'query' || queryAt === undefined) return args;
  first.argParser((marked) => marked.slice(mark.length));
  return args.with(queryAt, mark + args[queryAt]);
}
