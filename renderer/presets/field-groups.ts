import { textFieldNames, textFields } from '../../shared/fields.ts';

/** The text fields under their headings, in the order of their table. */
export const fieldGroups = [...Map.groupBy(textFieldNames, (name) => textFields[name].group)];
