import { getContext, setContext } from 'svelte';

/** What ties a control to the label, hint and error of the Field around it. */
interface FieldAttributes {
  id?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: boolean;
}

const key = Symbol('field');

export function provideField(attributes: () => FieldAttributes): void {
  setContext(key, attributes);
}

export function fieldAttributes(): () => FieldAttributes {
  return getContext<(() => FieldAttributes) | undefined>(key) ?? (() => ({}));
}
