import { selectionSchema, type Selection } from '../../shared/selection.ts';

const dragType = 'application/x-lightkeep-photos';

export function startPhotoDrag(event: DragEvent, selection: Selection): void {
  event.dataTransfer?.setData(dragType, JSON.stringify(selection));
}

/** For `dragover`, during which the payload cannot be read. */
export function carriesPhotos(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes(dragType) ?? false;
}

/** For `drop`. */
export function draggedPhotos(event: DragEvent): Selection | null {
  const payload = event.dataTransfer?.getData(dragType);
  return payload ? selectionSchema.parse(JSON.parse(payload)) : null;
}
