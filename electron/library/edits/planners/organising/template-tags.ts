import type { Subject } from '../../../../../shared/template/rendering.ts';
import type { Template } from '../../../../../shared/template/template.ts';
import type { MetadataAccess } from '../../../metadata/metadata-access.ts';

const filesAtOnce = 200;

/** Each item with the values of the template's `{tag:…}` tokens, read from its main file. */
export async function* withTags<T extends { path: string }>(
  items: Iterable<T>,
  { tags }: Template,
  metadata: MetadataAccess,
): AsyncIterable<[T, Subject['tags']][]> {
  const rest = Iterator.from(items);
  for (;;) {
    const chunk: T[] = [];
    for (let next = rest.next(); !next.done; next = rest.next()) {
      if (chunk.push(next.value) === filesAtOnce) break;
    }
    if (chunk.length === 0) return;
    const paths = chunk.map(({ path }) => path);
    const values = tags.length > 0 ? await metadata.namedTags(paths, tags) : [];
    yield chunk.map((item, index) => [item, values[index] ?? {}]);
  }
}
