import { join } from 'node:path';
import type { ItemId } from '../../../shared/item.ts';
import type { Catalog, ItemDraft } from '../catalog/catalog.ts';
import { shotOf } from '../metadata/shot.ts';
import { isMedia } from './file-kinds.ts';
import { recordIn, type FileRow, type FileTable } from './file-table.ts';
import { groupFiles, type Bonds, type Group } from './grouping.ts';
import { clansOf, relativesOf } from './relatives.ts';
import { roleOf, type Member } from './same-shot.ts';

type KnownFile = FileRow & Member;

function statusOf({ present, record }: KnownFile): ItemDraft['status'] {
  if (!present) return 'missing';
  return record ? 'ok' : 'unreadable';
}

function draftOf({ lead, files, borrowed }: Group<KnownFile>, id: ItemId | null): ItemDraft {
  const recorded = [...files, ...borrowed].map(({ directory, name, mtimeMs, record }) => ({
    path: join(directory, name),
    mtimeMs,
    record,
  }));
  return {
    id,
    directoryId: lead.directoryId,
    files: files.map((file) => ({
      name: file.name,
      role: roleOf(file),
      format: file.record?.format ?? null,
      size: file.size,
      mtimeMs: file.mtimeMs,
    })),
    status: statusOf(lead),
    previewKey: lead.previewKey,
    shot: shotOf(recorded),
  };
}

/**
 * Brings into line the items that those files belong to, or belonged to: `touched` holds rows as
 * they were before a change, as they are after it, or both. Nothing is read from disk.
 */
export function rebuildItems(
  touched: readonly FileRow[],
  bonds: Bonds,
  { files, catalog }: { files: FileTable; catalog: Catalog },
): void {
  const rows = relativesOf(touched, files).map((row) => ({
    ...row,
    record: recordIn(row),
    present: row.state === 'present',
  }));
  const groups = clansOf(rows)
    .flatMap((clan) => groupFiles(clan, bonds))
    .sort((a, b) => Number(b.lead.present) - Number(a.lead.present));

  const unclaimed = new Set([...touched, ...rows].flatMap(({ itemId }) => itemId ?? []));
  const drafts = groups.map((group) => {
    const media = group.files.filter((file) => isMedia(roleOf(file)));
    const oldIds = media.flatMap(({ itemId }) => itemId ?? []).filter((id) => unclaimed.has(id));
    const id = oldIds.length > 0 ? Math.min(...oldIds) : null;
    if (id !== null) unclaimed.delete(id);
    return draftOf(group, id);
  });
  if (unclaimed.size > 0) catalog.remove([...unclaimed]);
  const ids = drafts.length > 0 ? catalog.save(drafts) : [];

  const homes = new Map(groups.flatMap((group, at) => group.files.map((file) => [file, ids[at]])));
  for (const row of rows) {
    const itemId = homes.get(row) ?? null;
    if (itemId !== row.itemId) files.setItem(row.id, itemId);
    if (itemId === null && row.state === 'missing') files.remove(row.id);
  }
}
