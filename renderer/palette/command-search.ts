import { fold } from '../../shared/query/folding.ts';

interface Named {
  title: string;
  group: string;
  submenu?: string;
}

/** The commands that hold every word typed, those whose title starts that way first. */
export function searchCommands<Entry extends Named>(commands: Entry[], text: string): Entry[] {
  const typed = fold(text.trim());
  const words = typed.split(/\s+/);
  const rank = ({ title }: Named) => [fold(title).startsWith(typed), fold(title).includes(typed)];
  const score = (command: Named) => rank(command).filter(Boolean).length;
  return commands
    .filter(({ title, group, submenu = '' }) => {
      const known = fold(`${title} ${group} ${submenu}`);
      return words.every((word) => known.includes(word));
    })
    .sort((a, b) => score(b) - score(a));
}
