import {
  asSchema,
  casesOf,
  commandNamed,
  COMMANDS_BY_NAME,
  inputSchemaOf,
  type JsonSchema,
} from '#api/script-inputs';
import { renderTables, type Cell, type Report } from '#terminal/report';

const LONGEST_DEFAULT = 40;

/** What `run --list` prints. */
export function commandList(): Report {
  const commands = [...COMMANDS_BY_NAME]
    .sort(([one], [other]) => one.localeCompare(other, 'en'))
    .map(([name, command]) => ({
      name,
      summary: command.summary ?? '',
      input: inputSchemaOf(command),
    }));
  const rows = commands.map(({ name, summary }) => [name, summary]);
  return { json: { commands }, tables: () => [{ columns: ['command', 'does'], rows }] };
}

/** What `run --help COMMAND` prints: a row for each field of its input. */
export function commandHelp(name: string): string {
  const command = commandNamed(name);
  const rows = rowsUnder(inputSchemaOf(command), '');
  const table = { columns: ['field', 'if left out', 'takes'], rows };
  const fields =
    rows.length > 0 ? renderTables({ json: null, tables: () => [table] }) : 'It takes no input.\n';
  return `${[name, command.summary].filter(Boolean).join(': ')}\n\n${fields}`;
}

/** The fields of each alternative in turn. */
function rowsUnder(schema: JsonSchema, path: string): Cell[][] {
  const cases = casesOf(schema);
  const objects = cases.filter(({ properties }) => properties);
  return cases.flatMap((one) => {
    if (one.type === 'array') return rowsUnder(asSchema(one.items), `${path}[]`);
    const form = objects.length > 1 ? ` (form ${objects.indexOf(one) + 1})` : '';
    return Object.entries(one.properties ?? {}).flatMap(([name, part]) => {
      const [field, at] = [asSchema(part), path ? `${path}.${name}` : name];
      const absence = one.required?.includes(name) ? 'required' : defaultOf(field);
      return [[at + form, absence, takes(field)], ...rowsUnder(field, at)];
    });
  });
}

function defaultOf(field: JsonSchema): string {
  const written = JSON.stringify(field.default) ?? 'optional';
  return written.length > LONGEST_DEFAULT ? `${written.slice(0, LONGEST_DEFAULT - 1)}…` : written;
}

function takes(schema: JsonSchema): string {
  const kinds = casesOf(schema).flatMap((one) => {
    const choices = one.enum ?? (one.const === undefined ? null : [one.const]);
    if (choices) return choices.map((choice) => JSON.stringify(choice));
    if (one.prefixItems) return `[${one.prefixItems.map(asSchema).map(takes).join(', ')}]`;
    if (one.type === 'array') return `list of ${takes(asSchema(one.items))}`;
    return [[one.type ?? 'anything'].flat().join(' | '), ...limitsOf(one)].join(' ');
  });
  return [...new Set(kinds)].join(' | ');
}

function limitsOf({ minimum, exclusiveMinimum, maximum, exclusiveMaximum }: JsonSchema): string[] {
  const limits = { '>=': minimum, '>': exclusiveMinimum, '<=': maximum, '<': exclusiveMaximum };
  return Object.entries(limits)
    .filter(([, limit]) => Math.abs(Number(limit)) < Number.MAX_SAFE_INTEGER)
    .map(([sign, limit]) => `${sign} ${limit}`);
}
