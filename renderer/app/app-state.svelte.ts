import type { TaskState } from '../../shared/api/app.ts';
import type { Sort } from '../../shared/api/browse.ts';
import type { BatchResult } from '../../shared/api/edits.ts';
import type { LibraryFolder } from '../../shared/api/folders.ts';
import type { EditRequest } from '../../shared/edits/edit.ts';
import type { FailureData } from '../../shared/failure.ts';
import type { Selection } from '../../shared/selection.ts';
import { defaultSettings, type Settings } from '../../shared/settings.ts';
import { counted } from '../../shared/wording.ts';
import { call, on } from '../api/client.ts';
import { createHost } from '../api/host.ts';
import FolderPicker from '../folders/FolderPicker.svelte';
import { Cursor } from '../results/cursor.svelte.ts';
import { Foresight } from '../results/foresight.ts';
import { Results } from '../results/results.svelte.ts';
import { SelectionState } from '../results/selection.svelte.ts';
import { Remote } from '../ui/remote.svelte.ts';
import AskDialog from './AskDialog.svelte';
import { CommandRegistry } from './command-registry.ts';
import ConfirmDialog from './ConfirmDialog.svelte';
import { EditQueue } from './edit-queue.ts';
import { Layout } from './layout.svelte.ts';
import type { Confirmation, Question } from './questions.ts';
import { Sheets } from './sheets.svelte.ts';
import { Toasts } from './toasts.svelte.ts';

export type View = 'grid' | 'loupe' | 'compare' | 'map';

/** What every part of the window shares. Components get it from `getApp()`. */
export class AppState {
  sort = $state.raw<Sort>({ by: 'date', descending: true });
  view = $state<View>('grid');
  #query = $state('');

  readonly layout = new Layout();
  readonly sheets = new Sheets();
  readonly toasts = new Toasts();
  readonly #fail = (error: unknown) => this.toasts.fail(error);
  readonly results: Results = new Results({
    order: () => ({ query: this.#query, sort: this.sort }),
    focus: () => this.selection.focus,
    fail: this.#fail,
  });
  readonly selection = new SelectionState(this.results);
  readonly cursor = new Cursor(this.results, this.selection, this.#fail);
  readonly foresight = new Foresight(this.results);
  readonly host = createHost((title, fileName) =>
    this.sheets.ask(FolderPicker, { title, fileName }),
  );
  readonly commands: CommandRegistry = new CommandRegistry(this);

  readonly #edits = new EditQueue(this.toasts, this.sheets);
  readonly #settings = new Remote(() => call('settings.get', {}), ['settings']);
  readonly #folders = new Remote(() => call('folders.list', {}), ['folders']);
  readonly #tasks = new Remote(() => call('tasks.list', {}));

  constructor() {
    $effect(() => on('tasks', (tasks) => (this.#tasks.value = tasks)));
  }

  get query(): string {
    return this.#query;
  }

  /** Another query starts with nothing selected, and leaves the loupe. */
  set query(query: string) {
    if (query === this.#query) return;
    this.#query = query;
    this.selection.clear();
    if (this.view !== 'map') this.view = 'grid';
  }

  /** Whether the library has answered for the first time, or why it has not. */
  get opening(): 'waiting' | 'done' | FailureData {
    return this.#folders.value ? 'done' : (this.#folders.failure ?? 'waiting');
  }

  get tasks(): TaskState[] {
    return this.#tasks.value ?? [];
  }

  get settings(): Settings {
    return this.#settings.value ?? defaultSettings;
  }

  get folders(): LibraryFolder[] {
    return this.#folders.value ?? [];
  }

  get hasUnsentEdits(): boolean {
    return this.#edits.hasUnsent;
  }

  /** What batch tools act on: the selection or, when nothing is selected, the whole result. */
  get target(): { selection: Selection; count: number; scope: string } {
    const { value, count } = this.selection;
    if (count > 0) return { selection: value, count, scope: counted(count, 'selected photo') };
    const { query, total } = this.results;
    return { selection: { query }, count: total, scope: `${counted(total, 'photo')} in view` };
  }

  /** Applies at once, with an Undo toast. Never rejects: null means that a failure was shown. */
  edit(edit: EditRequest, selection = this.selection.value): Promise<BatchResult | null> {
    const settle = this.foresight.expect(edit, selection);
    return this.#edits.apply(edit, selection).finally(settle);
  }

  /** The same for a plan that a sheet has shown. */
  applyPlan(id: number): Promise<BatchResult | null> {
    return this.#edits.applyPlan(id);
  }

  undo(batchId?: number): Promise<BatchResult | null> {
    return this.#edits.undo(batchId);
  }

  redo(batchId?: number): Promise<BatchResult | null> {
    return this.#edits.redo(batchId);
  }

  /** The toast of `edit`, for work that History does not hold. */
  report(result: BatchResult): void {
    this.#edits.report(result, 'apply');
  }

  /** Runs `work`, and shows what it throws as a toast. */
  async attempt<Value>(work: () => Value | Promise<Value>): Promise<Value | undefined> {
    try {
      return await work();
    } catch (error) {
      this.toasts.fail(error);
      return undefined;
    }
  }

  async confirm(confirmation: Confirmation): Promise<boolean> {
    return (await this.sheets.ask<boolean, Confirmation>(ConfirmDialog, confirmation)) ?? false;
  }

  /** The trimmed text, or null if the user cancels. */
  ask(question: Question): Promise<string | null> {
    return this.sheets.ask<string, Question>(AskDialog, question);
  }
}
