import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  copyableFields,
  type CopyableField,
  type SetValues,
} from '../../../shared/edits/describing.ts';
import type { EditRequest } from '../../../shared/edits/edit.ts';
import { Failure } from '../../../shared/failure.ts';
import { textFieldNames, textFields, type TextField } from '../../../shared/fields.ts';
import { colourLabels, flags, type ColourLabel, type Flag } from '../../../shared/item.ts';
import type { Library } from '../../library/library.ts';
import { batchCommand, repeated, runBatch } from '../batch-command.ts';
import { withLibrary } from '../open-library.ts';

interface Options extends Partial<Record<TextField | 'comment', string>> {
  rating?: number;
  label?: ColourLabel | 'none';
  flag?: Flag | 'none';
  person?: string[];
  removePerson?: string[];
  rotate?: 'left' | 'right';
  preset?: string;
  from?: string;
  fields?: CopyableField[];
  ifEmpty?: true;
}

/** Options that make up one `set` edit, which a rotation and a copy are not. */
const valueOptions = [
  ...textFieldNames,
  ...(['comment', 'rating', 'label', 'flag', 'person', 'removePerson', 'preset'] as const),
];

function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

function stars(text: string): number {
  if (!/^[0-5]$/.test(text)) throw new InvalidArgumentError('A rating is a number from 0 to 5.');
  return Number(text);
}

function fieldList(text: string): CopyableField[] {
  return text.split(',').map((typed) => {
    const field = copyableFields.find((name) => [name, kebabCase(name)].includes(typed.trim()));
    if (field) return field;
    throw new InvalidArgumentError(`Choose from ${copyableFields.map(kebabCase).join(', ')}.`);
  });
}

function valuesOf(options: Options): SetValues {
  const { rating, label, flag } = options;
  const values: SetValues = {};
  for (const field of [...textFieldNames, 'comment'] as const) {
    if (options[field] !== undefined) values[field] = options[field];
  }
  if (rating !== undefined) values.rating = rating;
  if (label) values.label = label === 'none' ? null : label;
  if (flag) values.flag = flag === 'none' ? null : flag;
  return values;
}

async function presetNamed({ call }: Library, name: string) {
  const presets = await call('presets.list', {});
  const preset = presets.find((candidate) => candidate.name === name);
  if (preset) return preset;
  const known = presets.map((candidate) => candidate.name).join(', ') || 'none yet';
  throw new Failure('invalid', `There is no preset named “${name}”. Saved presets: ${known}.`);
}

/** Unless fields are named, what describes the photo is copied, and nothing is cleared. */
function copyEdit({ services }: Library, file: string, { fields, ifEmpty }: Options): EditRequest {
  const id = services.scanner.itemAt(file);
  const source = id === null ? null : services.catalog.get(id);
  if (!source) throw new Failure('invalid', `${file} is not in the catalogue. Scan its folder.`);
  const described = textFieldNames.filter((field) => source[field] !== null);
  return {
    kind: 'copy-metadata',
    from: source.id,
    fields: fields ?? [...described, 'keywords'],
    ifEmpty,
  };
}

async function editOf(library: Library, options: Options): Promise<EditRequest> {
  if (options.rotate) return { kind: 'rotate', turn: options.rotate };
  if (options.from !== undefined) return copyEdit(library, options.from, options);
  if (options.fields) throw new Failure('invalid', '--fields goes with --from.');
  if (valueOptions.every((name) => options[name] === undefined)) {
    throw new Failure('invalid', 'Say what to set, such as --title or --rating. See set --help.');
  }
  const preset = options.preset === undefined ? null : await presetNamed(library, options.preset);
  return {
    kind: 'set',
    values: { ...preset?.values, ...valuesOf(options) },
    addKeywords: preset?.keywords,
    addPeople: options.person,
    removePeople: options.removePerson,
    ifEmpty: options.ifEmpty,
  };
}

export function addSetCommand(program: Command): void {
  const set = batchCommand(
    program,
    'set <query>',
    'set titles, captions, ratings and other fields',
  );
  for (const field of textFieldNames) {
    const { label, choices } = textFields[field];
    const allowed = choices ? `: ${choices.map((choice) => `"${choice}"`).join(' or ')}` : '';
    set.option(`--${kebabCase(field)} <text>`, `${label.toLowerCase()}${allowed}`);
  }
  const label = new Option('--label <colour>', 'colour label').choices([...colourLabels, 'none']);
  const rotate = new Option('--rotate <turn>', 'a lossless quarter turn').choices([
    'left',
    'right',
  ]);
  set
    .option('--comment <text>', "a JPEG's comment")
    .option('--rating <stars>', 'rating, from 0 to 5', stars)
    .addOption(label)
    .addOption(new Option('--flag <flag>', 'pick or reject').choices([...flags, 'none']))
    .option('--person <name>', 'add a person shown', repeated)
    .option('--remove-person <name>', 'remove a person shown', repeated)
    .option('--preset <name>', 'the values and keywords of a saved preset; other flags win')
    .addOption(rotate.conflicts([...valueOptions, 'from', 'ifEmpty']))
    .addOption(
      new Option('--from <file>', "copy a photo's text and keywords").conflicts(valueOptions),
    )
    .option('--fields <a,b>', 'with --from: copy exactly these fields', fieldList)
    .option('--if-empty', 'fill only fields that are empty')
    .addHelpText('after', '\nEmpty text clears a field: --title ""')
    .action((query: string, options: Options, command: Command) =>
      withLibrary(command, async (library) => {
        await runBatch(command, library, { query }, await editOf(library, options));
      }),
    );
}
