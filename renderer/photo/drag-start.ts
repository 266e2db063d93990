import { counted } from '../../shared/wording.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import { startPhotoDrag } from '../app/photo-drag.ts';

/** Drags the selection, with a small label under the pointer so that drop targets stay in sight. */
export function dragPhotos(event: DragEvent, { selection }: AppState): void {
  startPhotoDrag(event, selection.value);
  const label = document.createElement('div');
  label.className = 'kit-drag-label';
  label.textContent = counted(selection.count, 'photo');
  document.body.append(label);
  event.dataTransfer?.setDragImage(label, -8, -8);
  // The browser takes its picture of the label once this event is over.
  setTimeout(() => label.remove());
}
