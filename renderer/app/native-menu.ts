import { bridge } from '../api/transport.ts';
import type { AppState } from './app-state.svelte.ts';
import { commandGroups } from './command.ts';

/** Hands the commands to Electron's menu bar, and runs those that the user picks there. */
export async function connectNativeMenu(app: AppState): Promise<void> {
  if (!bridge) return;
  bridge.onCommand((id) => {
    if (!app.sheets.hasKeys) void app.commands.run(id);
  });
  const commands = commandGroups.flatMap((name) =>
    app.commands.all.filter(({ group }) => group === name),
  );
  await bridge.shell.setMenu(
    commands.map(({ id, title, group, keys }) => ({
      id,
      title,
      group,
      accelerator: keys?.[0]?.replace('Mod', 'CmdOrCtrl').replace(/\+$/, 'Plus'),
    })),
  );
}
