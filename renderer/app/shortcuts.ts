import type { AppState } from './app-state.svelte.ts';
import { shortcutOf } from './keys.ts';

const textEditing = /^Mod\+(Shift\+)?([ACVXYZ]|Arrow\w+|Backspace|Delete|Home|End)$/;
const textBoxes = 'textarea, input:not([type=radio], [type=checkbox], [type=range])';
const popups = '[role=dialog], [role=menu], [role=combobox][aria-expanded=true]:not(input)';

/** Whether the focused control has its own use for the key. */
function isTaken(shortcut: string, target: Element): boolean {
  if (target.closest(popups)) return true;
  if (target.matches(textBoxes)) return !shortcut.startsWith('Mod+') || textEditing.test(shortcut);
  return /^(Enter|Space)$/.test(shortcut) && target.matches('button, a, input, summary, video');
}

export function runShortcut(app: AppState, event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || app.sheets.stack.length > 0) return;
  const shortcut = shortcutOf(event);
  if (event.target instanceof Element && isTaken(shortcut, event.target)) return;
  const bound = app.commands.all.filter(({ keys }) => keys?.includes(shortcut));
  if (bound.length === 0) return;
  event.preventDefault();
  const command = bound.find(({ id }) => app.commands.isEnabled(id));
  if (command) void app.commands.run(command.id);
}
