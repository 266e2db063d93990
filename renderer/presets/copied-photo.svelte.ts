import type { ItemId } from '../../shared/item.ts';

/** The photo whose metadata Paste will use. */
export const copiedPhoto = $state<{ id: ItemId | null }>({ id: null });
