// Each function gives the ways in which `now` would break a program written against `then`.
import { isDeepStrictEqual } from 'node:util';
import { variantsOf } from './compiler.mjs';

const show = JSON.stringify;

export function breaksBetween(then, now) {
  const each = (section, title, compare) =>
    Object.entries(then[section]).flatMap(([name, pinned]) =>
      Object.hasOwn(now[section], name)
        ? compare(pinned, now[section][name], `${title} ${name}`)
        : [`${title} ${name}: is gone`],
    );
  const found = [
    ...each('inputs', 'input', inputBreaks),
    ...each('results', 'result', resultBreaks),
    ...each('subcommands', 'sootline', usageBreaks),
    ...each('answers', '--json', eachIsKept),
    ...each('protocol', 'protocol', resultBreaks),
    ...each('http', 'http', (one, other, at) => [
      ...(show(one.head) === show(other.head) ? [] : [`${at}: answers ${show(other.head)}`]),
      ...eachIsKept(one.lines, other.lines, at),
    ]),
  ];
  return [...new Set(found)];
}

/** What is wrong with the nearest of the candidates: nothing, if one of them fits. */
function nearest(candidates, breaksOf, ifNone) {
  const [fewest] = candidates.map(breaksOf).sort((one, other) => one.length - other.length);
  return fewest ?? [ifNone];
}

function eachIsKept(then, now, at) {
  return then.flatMap((one) =>
    nearest(now, (other) => resultBreaks(one, other, at), `${at}: is gone`),
  );
}

function kindsOf(shape) {
  if (shape.is) return shape.is.map((value) => typeof value);
  return [typeof shape === 'string' ? shape : shape.fields ? 'object' : 'list'];
}

/** A result may gain fields, words and cases. It may lose none, nor become null or another type. */
export function resultBreaks(then, now, at) {
  const [before, after] = [variantsOf(then), variantsOf(now)];
  if (then === 'any' || then === 'absent' || before.length === 0) return [];
  const kinds = before.flatMap(kindsOf);
  const strange = [...new Set(after.flatMap(kindsOf))].filter((kind) => !kinds.includes(kind));
  if (now === 'absent') return [`${at}: is gone`];
  if (strange.length > 0) return [`${at}: may now be ${strange.join(' or ')}`];
  return before.flatMap((one) => {
    if (one === 'null' || one === 'absent') return [];
    if (one.is) {
      const isGiven = (value) =>
        after.some((other) => other === typeof value || other.is?.includes(value));
      return one.is.filter((value) => !isGiven(value)).map((value) => `${at}: lost ${show(value)}`);
    }
    const [kind] = kindsOf(one);
    const alike = after.filter((other) => kindsOf(other).includes(kind));
    const breaksOf = (other) => (typeof one === 'string' ? [] : partBreaks(one, other, at));
    // A program that knew a single case does not ask which case it got.
    if (alike.length > 0 && kinds.filter((other) => other === kind).length === 1)
      return alike.flatMap(breaksOf);
    return nearest(alike, breaksOf, `${at}: is no longer ${kind}`);
  });
}

function partBreaks(then, now, at) {
  if (then.list)
    return (now.tuple ?? [now.list]).flatMap((item) => resultBreaks(then.list, item, `${at}[]`));
  if (then.tuple)
    return then.tuple.flatMap((item, index) =>
      resultBreaks(item, now.list ?? now.tuple[index] ?? 'absent', `${at}[${index}]`),
    );
  return [
    ...Object.entries(then.fields).flatMap(([name, shape]) =>
      resultBreaks(shape, now.fields[name] ?? now.rest ?? 'absent', `${at}.${name}`),
    ),
    ...(then.rest ? resultBreaks(then.rest, now.rest ?? 'absent', `${at}.*`) : []),
  ];
}

const LOWER_LIMITS = ['minLength', 'minItems', 'minProperties'];
const UPPER_LIMITS = ['maxLength', 'maxItems', 'maxProperties'];
/** Whether a change in one of these takes more or less cannot be told, so any change counts. */
const OPAQUE_RULES = ['pattern', 'format', 'multipleOf', 'allOf', 'not', '$ref', '$defs'];

function casesOf({ anyOf, oneOf, ...schema }) {
  const cases =
    anyOf ?? oneOf ?? (Array.isArray(schema.type) && schema.type.map((type) => ({ type })));
  return cases ? cases.flatMap((one) => casesOf({ ...schema, ...one })) : [schema];
}

/** Between two JSON Schemas. An input may take more, but means the same when a field is left out. */
export function inputBreaks(then, now, at) {
  if ('default' in then && !isDeepStrictEqual(then.default, now.default))
    return [`${at}: its default was ${show(then.default)}, and is ${show(now.default)}`];
  const listed = (one) => one.enum?.map((value) => ({ ...one, enum: undefined, const: value }));
  return casesOf(then)
    .flatMap((one) => listed(one) ?? one)
    .flatMap((one) => {
      const isAlike = ({ type }) =>
        !type || type === one.type || (type === 'number' && one.type === 'integer');
      const refusal = `${at}: no longer takes ${one.type ?? 'anything'}`;
      return nearest(casesOf(now).filter(isAlike), (other) => caseBreaks(one, other, at), refusal);
    });
}

function caseBreaks(then, now, at) {
  const choices = now.enum ?? ('const' in now ? [now.const] : null);
  if (choices && !choices.includes(then.const))
    return [`${at}: no longer takes ${show(then.const) ?? `any ${then.type}`}`];
  const rules = [
    ...LOWER_LIMITS.filter((rule) => now[rule] > (then[rule] ?? then.const?.length ?? 0)),
    ...UPPER_LIMITS.filter((rule) => now[rule] < (then[rule] ?? then.const?.length ?? Infinity)),
    ...OPAQUE_RULES.filter((rule) => rule in now && !isDeepStrictEqual(then[rule], now[rule])),
    ...narrowedRange(then, now),
    ...(now.refinements > (then.refinements ?? 0) ? ['refinements'] : []),
  ];
  return [
    ...rules.map((rule) => `${at}: has ${rule} ${show(now[rule])}`),
    ...(now.type === 'array' ? itemBreaks(then, now, at) : []),
    ...(now.type === 'object' ? fieldBreaks(then, now, at) : []),
  ];
}

function narrowedRange(then, now) {
  const least = then.const ?? then.minimum ?? then.exclusiveMinimum ?? -Infinity;
  const most = then.const ?? then.maximum ?? then.exclusiveMaximum ?? Infinity;
  const isNarrower = {
    minimum: now.minimum > least,
    maximum: now.maximum < most,
    exclusiveMinimum:
      now.exclusiveMinimum >= least && now.exclusiveMinimum !== then.exclusiveMinimum,
    exclusiveMaximum:
      now.exclusiveMaximum <= most && now.exclusiveMaximum !== then.exclusiveMaximum,
  };
  return Object.keys(isNarrower).filter((rule) => isNarrower[rule]);
}

function itemBreaks(then, now, at) {
  if (!then.prefixItems)
    return now.prefixItems
      ? [`${at}: has a fixed length`]
      : inputBreaks(then.items ?? {}, now.items ?? {}, `${at}[]`);
  return then.prefixItems.flatMap((item, index) =>
    inputBreaks(item, now.prefixItems?.[index] ?? (now.items || { not: {} }), `${at}[${index}]`),
  );
}

function fieldBreaks(then, now, at) {
  const [rest, restNow] = [then.additionalProperties, now.additionalProperties];
  const required = (now.required ?? []).filter((name) => !then.required?.includes(name));
  return [
    ...required.map((name) => `${at}.${name}: is now required`),
    // A field that is gone would be taken still, but to no effect.
    ...Object.entries(then.properties ?? {}).flatMap(([name, field]) => {
      const kept = now.properties?.[name] ?? restNow;
      return kept ? inputBreaks(field, kept, `${at}.${name}`) : [`${at}.${name}: is gone`];
    }),
    ...(restNow === false && rest !== false ? [`${at}: refuses other fields`] : []),
    ...(rest && restNow === undefined ? [`${at}.*: is gone`] : []),
    ...(restNow && rest !== false ? inputBreaks(rest ?? {}, restNow, `${at}.*`) : []),
    ...inputBreaks(then.propertyNames ?? { type: 'string' }, now.propertyNames ?? {}, `${at} key`),
  ];
}

export function usageBreaks(then, now, at) {
  const pairs = [
    ...Array.from({ length: Math.max(then.arguments.length, now.arguments.length) }, (_, index) => [
      `argument ${index + 1}`,
      then.arguments[index],
      now.arguments[index],
    ]),
    ...Object.keys({ ...then.flags, ...now.flags }).map((flag) => [
      flag,
      then.flags[flag],
      now.flags[flag],
    ]),
  ];
  const isPinned = (attribute) =>
    `--${attribute.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}` in then.flags;
  return pairs.flatMap(([name, one, other]) =>
    parameterBreaks(one, other, isPinned).map((fault) => `${at} ${name}: ${fault}`),
  );
}

function parameterBreaks(then, now, isPinned) {
  if (!now) return ['is gone'];
  if (now.isRequired && !then?.isRequired) return ['is now required'];
  if (!then) return [];
  const refused =
    now.takes && (then.takes ?? ['any word']).filter((one) => !now.takes.includes(one));
  const conflicts = now.conflicts?.filter((one) => isPinned(one) && !then.conflicts?.includes(one));
  const hasNewDefault = then.default !== undefined && !isDeepStrictEqual(then.default, now.default);
  return [
    then.value !== now.value && `its value was ${then.value}, and is ${now.value}`,
    then.isMany && !now.isMany && 'takes only one',
    // A flag that takes many would swallow the arguments after it.
    then.value && !then.isMany && now.isMany && 'takes many',
    hasNewDefault && `its default was ${show(then.default)}, and is ${show(now.default)}`,
    refused?.length > 0 && `no longer takes ${refused.join(' ')}`,
    conflicts?.length > 0 && `now conflicts with ${conflicts.join(' ')}`,
  ].filter(Boolean);
}
