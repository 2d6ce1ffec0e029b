import { expect, test } from 'vitest';
import { menuTemplate } from '../../app/main/menu';

const STATE = {
  ...{ language: 'es', theme: 'system', hasCampaign: true },
  ...{ undo: null, redo: null, recent: [], examples: [] },
};
const menus = (isMac) => menuTemplate(STATE, () => {}, isMac);
const holding = (isMac, role) =>
  menus(isMac)
    .filter(({ submenu }) => submenu.some((item) => item.role === role))
    .map((menu) => menu.label ?? menu.role);

test('macOS has its application and Window menus, and the others have neither', () => {
  expect(holding(true, 'minimize')).toEqual(['Ventana']);
  expect(holding(false, 'minimize')).toEqual([]);
  expect([holding(true, 'quit'), holding(true, 'about')]).toEqual([['appMenu'], ['appMenu']]);
  expect([holding(false, 'quit'), holding(false, 'about')]).toEqual([['Archivo'], ['Ayuda']]);
});

test("no item is left to Electron's English label", () => {
  const items = [...menus(true), ...menus(false)].flatMap(({ submenu }) => submenu);
  expect(items.filter(({ type, label }) => type !== 'separator' && !label)).toEqual([]);
});
