import type { AppState } from '../app/app-state.svelte.ts';
import type { Reach } from '../results/cursor.svelte.ts';
import type { GridView } from './grid-view.svelte.ts';

const reaches: Record<string, Reach> = { '': 'only', 'Shift+': 'range', 'Mod+': 'focus' };

export function gridKeys({ cursor }: AppState, grid: GridView): Record<string, () => void> {
  const { layout, scroll } = grid;
  const step = (next: (index: number) => number) => (index: number | null) =>
    index === null ? grid.inView.start : next(index);
  const page = (direction: number) =>
    step((index) => {
      const { top, column } = layout.placeOf(index);
      return layout.indexAt(top + direction * Math.max(scroll.height, layout.tileHeight), column);
    });
  const moves = {
    ArrowLeft: step((index) => index - 1),
    ArrowRight: step((index) => index + 1),
    ArrowUp: step((index) => layout.neighbour(index, -1)),
    ArrowDown: step((index) => layout.neighbour(index, 1)),
    PageUp: page(-1),
    PageDown: page(1),
    Home: () => 0,
    End: () => Infinity,
  };

  function go(destination: (index: number | null) => number, reach: Reach): void {
    cursor.move(destination, reach);
    // The focus may not have moved, and yet be scrolled out of sight.
    cursor.inTurn(() => {
      if (cursor.index !== null) grid.reveal(cursor.index);
    });
  }

  const keys: Record<string, () => void> = {};
  for (const [key, destination] of Object.entries(moves)) {
    for (const [held, reach] of Object.entries(reaches)) {
      keys[held + key] = () => go(destination, reach);
    }
  }
  keys.Space = keys['Mod+Space'] = () => go(step(Number), 'toggle');
  return keys;
}
