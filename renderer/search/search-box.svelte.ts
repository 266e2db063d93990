import { tick } from 'svelte';
import { mistakeIn } from '../../shared/query/parser.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import { completionsAt } from './completion.ts';
import { iconOf } from './field-icons.ts';
import { KnownValues } from './known-values.ts';

const searchAfterMs = 120;
/** Long enough that a term which is only half typed is not called a mistake. */
const complainAfterMs = 900;

/** What is typed in the search box. Only text without a mistake becomes the window's query. */
export class SearchBox {
  element = $state<HTMLInputElement>();
  text: string;
  readonly mistake;
  readonly suggestions;
  readonly #app: AppState;
  readonly #known: KnownValues;
  /** Null while nothing is being typed. */
  #caret = $state<number | null>(null);
  #paused = $state(true);
  #timers: number[] = [];

  constructor(app: AppState) {
    this.#app = app;
    this.#known = new KnownValues((error) => app.toasts.fail(error));
    this.text = $derived(app.query);
    this.suggestions = $derived(this.#suggest());
    this.mistake = $derived(this.#paused && !this.suggestions[0] ? mistakeIn(this.text) : null);
  }

  #suggest() {
    if (this.#caret === null) return [];
    const completions = completionsAt(this.text, this.#caret, (field) => this.#known.of(field));
    return completions.map((completion) => ({ ...completion, icon: iconOf(completion.field) }));
  }

  #search(): void {
    if (!mistakeIn(this.text)) this.#app.query = this.text;
  }

  #restart(caret: number | null): void {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#caret = caret;
    this.#paused = caret === null;
  }

  focused(): void {
    this.#known.expire();
  }

  typed(): void {
    this.#restart(this.element?.selectionStart ?? null);
    this.#timers = [
      window.setTimeout(() => this.#search(), searchAfterMs),
      window.setTimeout(() => (this.#paused = true), complainAfterMs),
    ];
  }

  /** Searches now, and offers no more. */
  settle(): void {
    this.#restart(null);
    this.#search();
  }

  submit(): void {
    this.settle();
    const { position } = this.mistake ?? {};
    if (position !== undefined) this.element?.setSelectionRange(position, position);
  }

  async replace(text: string, caret = text.length): Promise<void> {
    this.text = text;
    await tick();
    this.element?.focus();
    this.element?.setSelectionRange(caret, caret);
    this.#search();
    this.typed();
  }

  /** Gives up text that has a mistake, and hands the keys back to the photos. */
  leave(): void {
    this.settle();
    this.text = this.#app.query;
    this.element?.blur();
  }
}
