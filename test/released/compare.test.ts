import { Command, Option } from 'commander';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { numberBetween } from '#terminal/arguments';
import {
  breaksBetween,
  inputBreaks,
  resultBreaks,
  usageBreaks,
} from '../../build/surface/compare.mjs';
import { jsonSchemaOf, usageOf } from '../../build/surface/definitions.mjs';
import { readPins } from '../../build/surface/survey.mjs';

const [number, word] = [z.number(), z.string()];
const object = z.object;

describe('inputs', () => {
  const breaks = (then, now) => inputBreaks(jsonSchemaOf(z, then), jsonSchemaOf(z, now), 'x');

  test.each([
    [object({ a: word.optional() }), object({ a: word }), 'x.a: is now required'],
    [object({ a: word.optional() }), object({}), 'x.a: is gone'],
    [object({}), z.strictObject({}), 'x: refuses other fields'],
    [number, number.int(), 'x: no longer takes number'],
    [number.min(0), number.positive(), 'x: has exclusiveMinimum 0'],
    [number.max(9), number.max(8), 'x: has maximum 8'],
    [word.nullable(), word, 'x: no longer takes null'],
    [word, word.min(1), 'x: has minLength 1'],
    [word, word.regex(/a/), 'x: has pattern "a"'],
    [word, word.refine(Boolean), 'x: has refinements 1'],
    [word, z.enum(['a', 'b']), 'x: no longer takes any string'],
    [z.enum(['a', 'b', 'c']), z.enum(['a', 'b']), 'x: no longer takes "c"'],
    [z.array(word), z.array(word).max(5), 'x: has maxItems 5'],
    [z.array(z.union([word, number])), z.array(word), 'x[]: no longer takes number'],
    [z.record(word, number), z.record(word, number.min(1)), 'x.*: has minimum 1'],
    [z.unknown(), word, 'x: no longer takes anything'],
  ])('narrowing %# is a break, and the way back is none', (wide, narrow, found) => {
    expect(breaks(wide, narrow)).toEqual([found]);
    expect(breaks(narrow, wide)).toEqual([]);
  });

  test('a default is kept', () => {
    expect(breaks(number.default(2), number.default(1))).toEqual([
      'x: its default was 2, and is 1',
    ]);
    expect(breaks(number.default(2), number.optional())).toHaveLength(1);
  });
});

describe('results', () => {
  const row = (fields) => ({ list: { fields } });
  const orElse = (kind) => ({ oneOf: ['number', kind] });

  test.each([
    [row({ a: 'number', b: 'string' }), row({ a: 'number' }), 'x[].b: is gone'],
    [row({ a: 'number' }), row({ a: orElse('absent') }), 'x[].a: may now be absent'],
    ['number', orElse('null'), 'x: may now be null'],
    ['number', 'any', 'x: may now be any'],
    [{ is: ['A', 'B'] }, { is: ['A'] }, 'x: lost "B"'],
    [{ tuple: ['number', 'number'] }, { tuple: ['number'] }, 'x[1]: is gone'],
  ])('change %# is a break, and the way back is none', (then, now, found) => {
    expect(resultBreaks(then, now, 'x')).toEqual([found]);
    expect(resultBreaks(now, then, 'x')).toEqual([]);
  });
});

describe('the terminal', () => {
  const flag = (flags = '--a <x>') => new Option(flags);
  const usage = (part) =>
    usageOf(
      typeof part === 'string' ? new Command().arguments(part) : new Command().addOption(part),
    );

  test.each([
    [flag(), flag('--b <x>'), 'x --a: is gone'],
    [flag(), flag().makeOptionMandatory(), 'x --a: is now required'],
    [flag('--a'), flag(), 'x --a: its value was none, and is required'],
    [flag().default(2), flag().default(1), 'x --a: its default was 2, and is 1'],
    [flag().choices(['p', 'q']), flag().choices(['p']), 'x --a: no longer takes q'],
    [
      flag().argParser(numberBetween(1, 8)),
      flag().argParser(numberBetween(1, 5)),
      'x --a: no longer takes 8',
    ],
    ['<a>', '<a> <b>', 'x argument 2: is now required'],
    ['<a...>', '<a>', 'x argument 1: takes only one'],
  ])('change %# is a break', (then, now, found) => {
    expect(usageBreaks(usage(then), usage(now), 'x')).toEqual([found]);
  });
});

describe('the pins of 0.1.0', () => {
  const read = () => readPins('test/data/released/0.1.0.json');
  const pins = read();

  test('hold against themselves', () => expect(breaksBetween(pins, read())).toEqual([]));

  test.each(Object.keys(pins))('notice the loss of each entry of %s', (section) => {
    const entries = Object.keys(pins[section]);
    expect(breaksBetween(pins, { ...pins, [section]: {} })).toHaveLength(entries.length);
  });

  test('notice a field that goes from deep in an answer', () => {
    const now = read();
    delete now.answers.invert[0].fields.events.list.fields.erzKm;
    expect(breaksBetween(pins, now)).toEqual(['--json invert.events[].erzKm: is gone']);
  });
});
