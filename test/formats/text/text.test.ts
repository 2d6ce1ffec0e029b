import { expect, test } from 'vitest';
import { z } from 'zod';
import { decodeText } from '#formats/text/decode';
import { readJson } from '#formats/text/json';
import { loadSource } from '#formats/text/load-source';
import { sourceOf } from '#test/made-up-cards';

const CLEAN = 'PÑ2 “a”\nb\n';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${CLEAN}`)],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['UTF-16 big-endian without one', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from('P\xd12 \x93a\x94\r\nb\r\n', 'latin1')],
  ['old Mac line ends', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
])('decodes %s', (_, bytes) => expect(decodeText(sourceOf(bytes))).toBe(CLEAN));

test('refuses binary, empty and oversized files', async () => {
  expect(() => decodeText(sourceOf(Uint8Array.from({ length: 256 }, (_, byte) => byte)))).toThrow(
    'not a text file',
  );
  expect(() => decodeText(sourceOf(' \n'))).toThrow('empty');
  await expect(loadSource({ name: 'big', path: 'absent', sizeBytes: 3e8 })).rejects.toThrow(
    '200 MB',
  );
});

const schema = z.object({ list: z.array(z.object({ size: z.number() })) });

test('JSON may have comments and a last comma', () => {
  expect(readJson(sourceOf('{"list": [{"size": 1},], // "why"\n"url": "a//b"}'), schema)).toEqual({
    list: [{ size: 1 }],
  });
});

test.each([
  ['{"list": [\n{"size": 1},\n{"size": "x"}]}', /line 3: The field "list.1.size"/],
  ['{"list": [\n{"size": 1},\n{}]}', /line 3: The field "list.1.size"/],
  ['{\n"list": [\nNaN\n]\n}', /line 3: This is not valid JSON/],
  ['['.repeat(100), /nested more than 64/],
])('a fault in JSON is placed: %s', (content, message) => {
  expect(() => readJson(sourceOf(content), schema)).toThrow(message);
});
