import { expect, test } from 'vitest';
import { describeChord, isChord } from '#page/state/keys';

function press(key: string, code: string, ...held: string[]) {
  const [ctrlKey, metaKey, altKey, shiftKey] = ['ctrl', 'meta', 'alt', 'shift'].map((name) =>
    held.includes(name),
  );
  return { key, code, ctrlKey, metaKey, altKey, shiftKey };
}

test('Mod is Cmd on macOS and Ctrl elsewhere', () => {
  expect(isChord('Mod+Z', press('z', 'KeyZ', 'ctrl'), false)).toBe(true);
  expect(isChord('Mod+Z', press('z', 'KeyZ', 'ctrl'), true)).toBe(false);
  expect(isChord('Mod+Z', press('z', 'KeyZ', 'meta'), true)).toBe(true);
  expect(describeChord('Mod+Shift+Z', true)).toBe('⌘⇧Z');
  expect(describeChord('Mod++', false)).toBe('Ctrl++');
});

test('an extra modifier makes another chord', () => {
  expect(isChord('Mod+Z', press('Z', 'KeyZ', 'ctrl', 'shift'), false)).toBe(false);
  expect(isChord('L', press('l', 'KeyL', 'ctrl'), false)).toBe(false);
});

test('digits go by place and symbols by what they type', () => {
  expect(isChord('2', press('é', 'Digit2'), false)).toBe(true);
  expect(isChord('2', press('ArrowDown', 'Numpad2'), false)).toBe(false);
  expect(isChord('?', press('?', 'Minus', 'shift'), false)).toBe(true);
  expect(isChord('[', press('[', 'BracketLeft', 'ctrl', 'alt'), false)).toBe(true);
});
