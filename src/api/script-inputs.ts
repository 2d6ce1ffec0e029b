import { z } from 'zod';
import type { Command } from '#campaign/command';
import { COMMANDS } from '#commands/index';
import { InputError } from '#core/problem';
import { nearestName } from './nearest-name';
import { problems } from './script-messages';

export type JsonSchema = z.core.JSONSchema.JSONSchema;
type Stray = Readonly<{ path: readonly string[]; name: string; known: readonly string[] }>;

export const COMMANDS_BY_NAME: ReadonlyMap<string, Command> = new Map(Object.entries(COMMANDS));
const schemas = new WeakMap<Command, JsonSchema>();

export function commandNamed(name: string): Command {
  const command = COMMANDS_BY_NAME.get(name);
  if (command) return command;
  const nearest = nearestName(String(name), COMMANDS_BY_NAME.keys());
  throw new InputError(problems.unknownCommand(name, nearest));
}

export function inputSchemaOf(command: Command): JsonSchema {
  if (!schemas.has(command))
    schemas.set(command, z.toJSONSchema(command.input, { io: 'input', unrepresentable: 'any' }));
  return schemas.get(command)!;
}

/** The alternatives that a schema allows, or itself alone. */
export function casesOf(schema: JsonSchema): JsonSchema[] {
  return (schema.anyOf ?? schema.oneOf)?.flatMap(casesOf) ?? [schema];
}

/** A part of a schema, which may be absent or a mere yes or no. */
export function asSchema(part: unknown): JsonSchema {
  return isRecord(part) ? part : {};
}

/** A route passes over a field that it does not know, which would hide a script's misspelling. */
export function refuseUnknownFields(commandName: string, input: unknown): void {
  const [stray] = straysIn(input, inputSchemaOf(commandNamed(commandName)), []);
  if (!stray) return;
  const { path, name, known } = stray;
  const field = [...path, name].join('.');
  throw new InputError(problems.unknownField(commandName, field, nearestName(name, known), known));
}

/** As in JSON, a field that is undefined is not given: it must not erase a stored one. */
export function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (!isRecord(value)) return value;
  const given = Object.entries(value).filter(([, held]) => held !== undefined);
  return Object.fromEntries(given.map(([name, held]) => [name, withoutUndefined(held)]));
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Under the alternative that has the fewest. A value that fits none is for the schema to refuse. */
function straysIn(value: unknown, schema: JsonSchema, path: string[]): Stray[] {
  const found = casesOf(schema).flatMap((one) => {
    if (Array.isArray(value) && one.type === 'array') {
      const itemAt = (at: number): JsonSchema => asSchema(one.prefixItems?.[at] ?? one.items);
      return [value.flatMap((item, at) => straysIn(item, itemAt(at), [...path, String(at)]))];
    }
    return isRecord(value) && isOfKind(value, one) ? [straysInRecord(value, one, path)] : [];
  });
  return found.sort((one, other) => one.length - other.length)[0] ?? [];
}

function isOfKind(value: Record<string, unknown>, { type, properties = {} }: JsonSchema): boolean {
  const agrees = ([name, field]: [string, unknown]): boolean => {
    const { const: only, enum: choices = only === undefined ? null : [only] } = asSchema(field);
    return !choices || !(name in value) || choices.some((choice) => choice === value[name]);
  };
  return type === 'object' && Object.entries(properties).every(agrees);
}

function straysInRecord(
  value: Record<string, unknown>,
  { properties = {}, additionalProperties }: JsonSchema,
  path: string[],
): Stray[] {
  return Object.entries(value).flatMap(([name, held]) => {
    const field = Object.hasOwn(properties, name) ? properties[name] : additionalProperties;
    if (!field) return { path, name, known: Object.keys(properties) };
    return straysIn(held, asSchema(field), [...path, name]);
  });
}
