import { expect, test } from 'vitest';
import { sortRows } from '#page/ui/columns';
import { readBlock, writeBlock } from '#page/ui/grid';

test.each([
  ['tabs', 'CH1\t17.5\t-93\r\nCH2\t17.6\t-94\r\n'],
  ['semicolons', 'CH1; 17,5; -93\nCH2; 17,6; -94'],
  ['commas', 'CH1,17.5,-93\nCH2,17.6,-94\n\n'],
  ['spaces', ' CH1 17,5 -93\rCH2 17,6 -94'],
  ['uneven spaces', 'CH1  17.5 -93\nCH2   17.6 -94'],
])('a block with %s gives the same cells', (_, pasted) => {
  const cells = readBlock(pasted, true).map((row) => row.map((cell) => cell.replace(',', '.')));
  expect(cells).toEqual([
    ['CH1', '17.5', '-93'],
    ['CH2', '17.6', '-94'],
  ]);
});

test('decimal commas, times and a copied column are not split', () => {
  expect(readBlock('0,0 3,5\n2,5 5,1', true)).toEqual([
    ['0,0', '3,5'],
    ['2,5', '5,1'],
  ]);
  expect(readBlock('CH1 1982-03-28 23:15:04 P', true)).toEqual([
    ['CH1', '1982-03-28 23:15:04', 'P'],
  ]);
  expect(readBlock('CH1  17 21.5 N  93 13.8 W', true)).toEqual([['CH1', '17 21.5 N', '93 13.8 W']]);
  expect(readBlock('17 21.5 N\n\n17 20.1 N\n', false)).toEqual([
    ['17 21.5 N'],
    [''],
    ['17 20.1 N'],
  ]);
});

test('a block overwrites only its own cells, and adds the rows it needs', () => {
  const rows = [['a', 'b', 'c']];
  expect(writeBlock(rows, [['1'], ['2']], { row: 0, column: 1 }, 3)).toEqual([
    ['a', '1', 'c'],
    ['', '2', ''],
  ]);
  expect(rows).toEqual([['a', 'b', 'c']]);
});

test('rows sort in natural order, with unknown values last either way', () => {
  expect(sortRows(['S10', null, 'S2'], (row) => row)).toEqual(['S2', 'S10', null]);
  expect(sortRows([null, -2, 10, 9], (row) => row, true)).toEqual([10, 9, -2, null]);
});
