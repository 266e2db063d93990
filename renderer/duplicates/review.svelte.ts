import { likenesses, type Likeness, type Resolution } from '../../shared/api/health.ts';
import type { ItemId } from '../../shared/item.ts';
import { counted } from '../../shared/wording.ts';
import { call } from '../api/client.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import BatchDetails from '../app/BatchDetails.svelte';
import { Remote } from '../ui/remote.svelte.ts';
import { copiesText } from './duplicate-text.ts';

/** The state of the duplicates sheet. Make it while the sheet initialises. */
export class Review {
  searching = $state(false);
  busy = $state(false);
  #picked = $state<{ kind: Likeness; index: number } | null>(null);
  readonly #app: AppState;

  readonly counts = new Remote(() => call('duplicates.counts', {}), ['items']);
  /** Until the user picks one, the first kind that has any. */
  readonly kind = $derived(
    this.#picked?.kind ?? likenesses.find((kind) => this.countOf(kind) > 0) ?? 'identical',
  );
  readonly count = $derived(this.countOf(this.kind));
  readonly index = $derived(Math.max(0, Math.min(this.#picked?.index ?? 0, this.count - 1)));
  readonly shown = new Remote(
    () => call('duplicates.groups', { kind: this.kind, offset: this.index, limit: 1 }),
    ['items'],
  );

  constructor(app: AppState) {
    this.#app = app;
  }

  countOf(kind: Likeness): number {
    return this.counts.value?.groups[kind] ?? 0;
  }

  pick(kind: Likeness, index = 0): void {
    this.#picked = { kind, index };
  }

  async search(): Promise<void> {
    this.searching = true;
    await this.#app.attempt(() => call('duplicates.search', {}));
    await this.#refresh();
    this.searching = false;
  }

  resolve(kind: Likeness, keep: ItemId, trash: ItemId[]): Promise<void> {
    return this.#act(async () =>
      this.#report(await call('duplicates.resolve', { kind, keep, trash })),
    );
  }

  keepApart(ids: ItemId[]): Promise<void> {
    return this.#act(() => call('duplicates.keepApart', { ids }));
  }

  async resolveAll(): Promise<void> {
    const { kind, count } = this;
    if (kind === 'look-alike') return;
    const agreed = await this.#app.confirm({
      title: `Clear up ${counted(count, 'group')}?`,
      text: 'In each, the proposed copy stays and takes over the keywords, ratings and albums of the others, which go to the trash.',
      action: 'Move the others to the trash',
      danger: true,
    });
    if (agreed)
      await this.#act(async () => this.#report(await call('duplicates.resolveAll', { kind })));
  }

  /** The tab stays put: a second click must not land on a group of another kind. */
  async #act(work: () => Promise<void>): Promise<void> {
    this.pick(this.kind, this.index);
    this.busy = true;
    await this.#app.attempt(work);
    await this.#refresh();
    this.busy = false;
  }

  async #refresh(): Promise<void> {
    await this.#app.attempt(async () => {
      this.counts.value = await call('duplicates.counts', {});
      const page = { kind: this.kind, offset: this.index, limit: 1 };
      this.shown.value = await call('duplicates.groups', page);
    });
  }

  #report({ trashed, kept }: Resolution): void {
    const { toasts, sheets } = this.#app;
    const moved = `Moved ${copiesText(trashed)} to the trash`;
    const [first] = kept;
    if (!first) return toasts.show({ text: moved, tone: 'success', topic: 'duplicates' });
    const title = `${copiesText(kept.length)} had to stay`;
    const result = {
      batchId: null,
      title,
      done: trashed,
      skipped: 0,
      failures: kept,
      notes: [],
      cancelled: false,
    };
    toasts.show({
      text: trashed > 0 ? `${moved}; ${title}` : title,
      detail: first.message,
      tone: 'warning',
      topic: 'duplicates',
      actions: [{ label: 'Details', run: () => sheets.open(BatchDetails, { result }) }],
    });
  }
}
