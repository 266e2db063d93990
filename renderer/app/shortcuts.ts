import type { AppState } from './app-state.svelte.ts';
import { shortcutOf } from './keys.ts';

const textEditing = /^Mod\+(Shift\+)?([ACVXYZ]|Arrow\w+|Backspace|Delete|Home|End)$/;
const textBoxes = 'textarea, input:not([type=radio], [type=checkbox], [type=range])';
const popups = '[role=dialog], [role=menu], button[role=combobox][aria-expanded=true]';

/** The controls that have their own use for a key. */
const owners: [RegExp, string][] = [
  [/^(Enter|Space)$/, 'button, a, input, summary'],
  [/Arrow|Page|Home|End/, 'input, [role=slider], [role=tree]'],
  [/Up$|Down$|Home|End/, 'nav, aside'],
];

function isTaken(shortcut: string, target: Element): boolean {
  if (target.closest(popups)) return true;
  if (target.matches(textBoxes)) return !shortcut.startsWith('Mod+') || textEditing.test(shortcut);
  return owners.some(([keys, controls]) => keys.test(shortcut) && target.closest(controls));
}

/** The shortcut of a key press, unless a sheet, a menu or the focused control has a use for it. */
function freeShortcut(app: AppState, event: KeyboardEvent): string | null {
  if (event.defaultPrevented || event.isComposing || app.sheets.hasKeys) return null;
  const shortcut = shortcutOf(event);
  return event.target instanceof Element && isTaken(shortcut, event.target) ? null : shortcut;
}

/** Runs a view's own action for the key, if it has one. */
export function handleKey(
  app: AppState,
  event: KeyboardEvent,
  actions: Partial<Record<string, () => unknown>>,
): void {
  const action = actions[freeShortcut(app, event) ?? ''];
  if (!action) return;
  event.preventDefault();
  action();
}

export function runShortcut(app: AppState, event: KeyboardEvent): void {
  const shortcut = freeShortcut(app, event) ?? '';
  const bound = app.commands.all.filter(({ keys }) => keys?.includes(shortcut));
  if (bound.length === 0) return;
  event.preventDefault();
  app.cursor.inTurn(() => {
    if (app.sheets.hasKeys) return;
    const command = bound.find(({ id }) => app.commands.isEnabled(id));
    if (command) void app.commands.run(command.id);
  });
}
