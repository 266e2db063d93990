import Flag from '@lucide/svelte/icons/flag';
import FlagOff from '@lucide/svelte/icons/flag-off';
import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
import RotateCw from '@lucide/svelte/icons/rotate-cw';
import X from '@lucide/svelte/icons/x';
import type { SetValues } from '../../shared/edits/describing.ts';
import type { EditRequest } from '../../shared/edits/edit.ts';
import { colourLabels, type ColourLabel } from '../../shared/item.ts';
import { counted } from '../../shared/wording.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import { hasSelection, type Command } from '../app/command.ts';
import { quickEdit } from '../inspector/quick-edit.ts';

type Marking = Pick<Command, 'id' | 'title' | 'submenu' | 'icon' | 'keys'>;

function marking(command: Marking, editFor: (app: AppState) => EditRequest): Command {
  const run = (app: AppState) => quickEdit(app, editFor(app));
  return { ...command, group: 'Photo', contextMenu: true, enabled: hasSelection, run };
}

const setting = (values: SetValues) => (): EditRequest => ({ kind: 'set', values });
const turning = (turn: 'left' | 'right') => (): EditRequest => ({ kind: 'rotate', turn });

/** A label's key takes that label off again. */
const toggling = (label: ColourLabel) => (app: AppState) => {
  const present = app.foresight.tileAt(app.cursor.index)?.label;
  return setting({ label: present === label ? null : label })();
};

const ratings = [0, 1, 2, 3, 4, 5].map((rating) => {
  const title = rating === 0 ? 'No rating' : `Rate ${counted(rating, 'star')}`;
  const command = { id: `rating.${rating}`, title, submenu: 'Rating', keys: [String(rating)] };
  return marking(command, setting({ rating }));
});

const labels = colourLabels.map((label, index) => {
  const keys = index < 4 ? [String(6 + index)] : [];
  const command = { id: `label.${label}`, title: `Label ${label}`, submenu: 'Label', keys };
  return marking(command, toggling(label));
});

export const markingCommands: Command[] = [
  ...ratings,
  ...labels,
  marking({ id: 'label.none', title: 'No label', submenu: 'Label' }, setting({ label: null })),
  marking(
    { id: 'flag.pick', title: 'Pick', submenu: 'Flag', icon: Flag, keys: ['P'] },
    setting({ flag: 'pick' }),
  ),
  marking(
    { id: 'flag.reject', title: 'Reject', submenu: 'Flag', icon: X, keys: ['X'] },
    setting({ flag: 'reject' }),
  ),
  marking(
    { id: 'flag.none', title: 'No flag', submenu: 'Flag', icon: FlagOff, keys: ['U'] },
    setting({ flag: null }),
  ),
  marking(
    { id: 'rotate.left', title: 'Rotate left', icon: RotateCcw, keys: ['Mod+[', '['] },
    turning('left'),
  ),
  marking(
    { id: 'rotate.right', title: 'Rotate right', icon: RotateCw, keys: ['Mod+]', ']'] },
    turning('right'),
  ),
];
