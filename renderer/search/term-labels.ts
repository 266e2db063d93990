import { isTextField, textFields } from '../../shared/fields.ts';
import type { ChoiceField, Condition, Range } from '../../shared/query/syntax.ts';
import type { Term } from '../../shared/query/terms.ts';
import { counted } from '../../shared/wording.ts';

const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
const lastLevel = (path: string) => path.split(/[\\/]/).findLast(Boolean) ?? path;

/** `2019-06` as `Jun 2019`. */
function dateLabel(date: string): string {
  const [day = '', time] = date.split('T');
  const label = new Date(day).toLocaleDateString('en-GB', {
    timeZone: 'UTC',
    year: 'numeric',
    ...(day.length > 4 && { month: 'short' }),
    ...(day.length > 7 && { day: 'numeric' }),
  });
  return time ? `${label}, ${time.length > 2 ? time : `${time} h`}` : label;
}

function rangeLabel<T>(
  { low, high }: Range<T>,
  show: (value: T) => string,
  signs: string[],
): string {
  if (low && high) {
    return low.value === high.value ? show(low.value) : `${show(low.value)} – ${show(high.value)}`;
  }
  const [above, from, below, upTo] = signs;
  if (low) return `${low.included ? from : above} ${show(low.value)}`;
  return high ? `${high.included ? upTo : below} ${show(high.value)}` : '';
}

const numberSigns = ['>', '≥', '<', '≤'];
const choiceNouns: Record<string, string> = {
  gps: 'position',
  raw: 'RAW',
  live: 'Live Photo video',
  implausible: 'implausible date',
  pick: 'picked',
  reject: 'rejected',
};

function choiceLabel(field: ChoiceField, choice: string): string {
  const noun = isTextField(choice)
    ? textFields[choice].label.toLowerCase()
    : (choiceNouns[choice] ?? choice);
  if (field === 'ext') return `.${choice}`;
  if (field === 'has' || field === 'no') return `${field} ${noun}`;
  if (choice === 'none') return `no ${field}`;
  return field === 'label' ? `${noun} label` : noun;
}

function conditionLabel(condition: Condition): string {
  if ('choices' in condition) {
    const labels = condition.choices.map((choice) => choiceLabel(condition.field, choice));
    return capitalised(labels.join(' or '));
  }
  switch (condition.field) {
    case 'text':
      return `“${condition.text}”`;
    case 'title':
    case 'caption':
      return `${capitalised(condition.field)} “${condition.text}”`;
    case 'name':
      return `Name ${condition.value}`;
    case 'folder':
    case 'path':
      return lastLevel(condition.value);
    case 'date':
      return rangeLabel(condition, dateLabel, ['After', 'From', 'Before', 'Until']);
    case 'rating':
      return rangeLabel(condition, (stars) => counted(stars, 'star'), numberSigns);
    case 'iso':
      return `ISO ${rangeLabel(condition, String, numberSigns)}`;
    case 'focal':
      return `${rangeLabel(condition, String, numberSigns)} mm`;
    case 'aperture':
      return rangeLabel(condition, (stop) => `f/${stop}`, numberSigns);
    case 'near': {
      const { metres, lat, lon } = condition;
      const distance =
        metres < 1000 ? `${Math.round(metres)} m` : `${+(metres / 1000).toFixed(1)} km`;
      return `Within ${distance} of ${lat}, ${lon}`;
    }
    case 'area':
      return 'Area on the map';
    case 'id':
      return counted(condition.ids.length, 'chosen photo');
    default:
      return condition.value.replaceAll('|', ' › ');
  }
}

/** A term in plain words, for its chip. */
export function termLabel({ text, negated, condition }: Term): string {
  if (!condition) return text;
  return `${negated ? 'Not: ' : ''}${conditionLabel(condition)}`;
}
