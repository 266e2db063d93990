import { fitted, type Framing } from './zoom.ts';

const keyStep = 1.5;
const panStep = 120;

/** One zoom, for the loupe's picture or for all that are compared. */
export class Viewer {
  zoom = $state.raw(fitted);
  /** That of the picture that has the focus, which keys and buttons measure by. */
  framing = $state.raw<Framing>();

  readonly toggle = (): void => {
    this.zoom = this.framing?.toggled(this.zoom) ?? fitted;
  };

  readonly keys = {
    Z: this.toggle,
    '+': () => this.#step(keyStep),
    '=': () => this.#step(keyStep),
    '-': () => this.#step(1 / keyStep),
    'Shift+ArrowLeft': () => this.#pan(panStep, 0),
    'Shift+ArrowRight': () => this.#pan(-panStep, 0),
    'Shift+ArrowUp': () => this.#pan(0, panStep),
    'Shift+ArrowDown': () => this.#pan(0, -panStep),
  };

  #step(by: number): void {
    this.zoom = this.framing?.zoomed(this.zoom, this.zoom.factor * by) ?? fitted;
  }

  #pan(x: number, y: number): void {
    this.zoom = this.framing?.panned(this.zoom, { x, y }) ?? fitted;
  }
}
