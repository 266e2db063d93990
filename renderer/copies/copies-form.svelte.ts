import type { StripLevel } from '../../shared/api/copies.ts';
import type { Option } from '../ui/option.ts';

export const sizes: Option[] = [
  { value: 'original', label: 'Originals' },
  ...[4096, 2560, 2048, 1600, 1080, 640].map((side) => ({
    value: String(side),
    label: `JPEG, ${side} px on the long side`,
  })),
];

export const removals: Option<StripLevel | 'none'>[] = [
  { value: 'none', label: 'Nothing', hint: 'The copies say all that the photos do.' },
  { value: 'gps', label: 'Location', hint: 'Position and place fields. Keywords stay.' },
  {
    value: 'private',
    label: 'Everything private',
    hint: 'Date, exposure, title, caption and rights stay.',
  },
  { value: 'all', label: 'All metadata', hint: 'Only orientation and colour stay.' },
];

class CopiesForm {
  folder = $state('');
  template = $state('{name}');
  size = $state('original');
  removal = $state<StripLevel | 'none'>('gps');

  readonly strip = $derived(this.removal === 'none' ? undefined : this.removal);
  readonly longestSide = $derived(this.size === 'original' ? undefined : Number(this.size));
}

/** The choices stay from one export to the next. */
export const form = new CopiesForm();
