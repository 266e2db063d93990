import {
  strippedBy,
  type Disclosure,
  type Revealed,
  type Revelation,
} from '../../../../shared/api/copies.ts';
import type { Item } from '../../../../shared/item.ts';
import type { Selection } from '../../../../shared/selection.ts';
import type { Finding } from '../../metadata/disclosures.ts';
import type { Needs } from '../../services.ts';

const mostExamined = 120;
const mostExamples = 3;

/** The catalogue has the friendlier words for most kinds; tags supply the rest. */
function examplesOf(kind: Disclosure, item: Item, findings: readonly Finding[]): string[] {
  if (kind === 'location' && item.place) return [item.place.city];
  if (kind === 'location') return [item.city ?? item.country ?? []].flat();
  if (kind === 'people') return item.people;
  if (kind === 'keywords') return item.keywords.map((keyword) => keyword.replaceAll('|', ' › '));
  if (kind === 'other') return item.camera ? [item.camera] : [];
  return kind === 'owner' || kind === 'serial'
    ? findings.slice(0, 1).map((each) => each.value)
    : [];
}

/** What plain copies of a selection would give away. */
export async function reveal(
  { catalog, metadata }: Needs<'catalog' | 'metadata'>,
  selection: Selection,
): Promise<Revealed> {
  const ids = catalog.ids(selection);
  const step = Math.max(1, ids.length / mostExamined);
  const sample = Array.from({ length: Math.min(ids.length, mostExamined) }, (_, index) =>
    catalog.get(ids[Math.floor(index * step)] ?? 0),
  );
  const items = sample.filter((item) => item !== null).filter((item) => item.status === 'ok');
  const paths = items.flatMap((item) => item.files.map((file) => file.path));
  const answers = await metadata.disclosures(paths);
  const byPath = new Map(paths.map((path, index) => [path, answers[index] ?? []]));

  function revelationOf(kind: Disclosure): Revelation {
    const examples = new Set<string>();
    let photos = 0;
    for (const item of items) {
      const findings = item.files
        .flatMap((file) => byPath.get(file.path) ?? [])
        .filter((finding) => finding.kind === kind);
      if (findings.length === 0) continue;
      photos += 1;
      for (const example of examplesOf(kind, item, findings)) examples.add(example.slice(0, 80));
    }
    return { kind, photos, examples: [...examples].slice(0, mostExamples) };
  }
  const revelations = strippedBy.all.map(revelationOf).filter((each) => each.photos > 0);
  return { total: ids.length, examined: items.length, revelations };
}
