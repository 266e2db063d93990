export const tileSizes = { min: 120, max: 400, step: 20 };

/** How the user has arranged the window. It belongs to the screen, not to the library. */
export class Layout {
  sidebar = $state(localStorage.getItem('sidebar') !== 'false');
  inspector = $state(localStorage.getItem('inspector') !== 'false');
  /** The least width of a tile, in pixels. */
  tileSize = $state(Number(localStorage.getItem('tileSize')) || 160);

  constructor() {
    $effect(() => {
      for (const name of ['sidebar', 'inspector', 'tileSize'] as const) {
        localStorage.setItem(name, String(this[name]));
      }
    });
  }

  resizeTiles(steps: number): void {
    const size = this.tileSize + steps * tileSizes.step;
    this.tileSize = Math.min(Math.max(size, tileSizes.min), tileSizes.max);
  }
}
