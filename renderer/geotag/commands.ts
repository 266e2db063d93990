import MapPin from '@lucide/svelte/icons/map-pin';
import MapPinOff from '@lucide/svelte/icons/map-pin-off';
import Signpost from '@lucide/svelte/icons/signpost';
import { trackExtensions } from '../../shared/api/geo.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import { hasTarget, type Command } from '../app/command.ts';
import type { Way } from './geotag-form.svelte.ts';

async function open(app: AppState, way: Way, files: string[] = []): Promise<void> {
  await app.sheets.load(import('./GeotagSheet.svelte'), { way, files });
}

export const commands: Command[] = [
  {
    id: 'geotag.open',
    title: 'Geotag…',
    group: 'Tools',
    icon: MapPin,
    keys: ['Mod+G'],
    contextMenu: true,
    drops: trackExtensions,
    enabled: hasTarget,
    run: (app, dropped) => open(app, 'track', dropped),
  },
  {
    id: 'geotag.placeNames',
    title: 'Write place names…',
    group: 'Tools',
    icon: Signpost,
    enabled: hasTarget,
    run: (app) => open(app, 'names'),
  },
  {
    id: 'geotag.remove',
    title: 'Remove positions…',
    group: 'Tools',
    icon: MapPinOff,
    enabled: hasTarget,
    run: (app) => open(app, 'remove'),
  },
];
