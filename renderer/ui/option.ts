import type { Icon } from './icon.ts';

/** One choice of a Select, a Segmented or a RadioGroup. */
export interface Option<Value extends string = string> {
  value: Value;
  label: string;
  hint?: string;
  icon?: Icon;
  disabled?: boolean;
}

/** One line under a SuggestInput. Add what else the caller needs to know when it is picked. */
export interface Suggestion {
  label: string;
  /** Quiet text at the end of the line, such as a count. */
  detail?: string;
  icon?: Icon;
}
