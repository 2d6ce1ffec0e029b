import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { SvgPen } from '#figures/pen';
import { pngOf, withDpi } from '#figures/png';
import { RecordingPen, replay } from '#figures/print/drawing';
import { flawsOf } from '#figures/print/flaws';
import { drawPanels, panelWidthsPx } from '#figures/print/panels';

const SIZE = { width: 200, height: 100 };
const BLACK = { colour: '#000' };

function recorded(draw, size = SIZE) {
  const pen = new RecordingPen(1);
  draw(pen);
  return { ...size, marks: pen.marks };
}

test('a drawing replays as it was drawn', () => {
  const draw = (pen) => {
    pen.within({ x: 5, y: 6, width: 50, height: 40 }, () => {
      pen.clipped({ x: 1, y: 2, width: 9, height: 9 }, () =>
        pen.shape({ fill: 'red' }, (path) => path.circle(1, 2, 3)),
      );
      pen.write('Depth', { x: 3, y: 4 }, { ...BLACK, isTurned: true });
    });
    pen.shape({ stroke: 'blue' }, (path) => [
      path.rect(1, 2, 3, 4),
      path.moveTo(5, 6),
      path.lineTo(7, 8),
      path.closePath(),
    ]);
  };
  const [direct, replayed] = [new SvgPen(), new SvgPen()];
  draw(direct);
  replay(replayed, recorded(draw));
  expect(replayed.document(SIZE, 'Inter')).toBe(direct.document(SIZE, 'Inter'));
});

test('words that overlap or are cut are found, also within a panel and turned', () => {
  const drawing = recorded((pen) => {
    pen.write('Clear', { x: 5, y: 10 }, BLACK);
    pen.write('Level', { x: 100, y: 40 }, BLACK);
    pen.within({ x: 100, y: 20, width: 40, height: 70 }, () => {
      pen.write('Turned', { x: 10, y: 40 }, { ...BLACK, isTurned: true });
      pen.write('Too long for it', { x: 2, y: 60 }, BLACK);
      pen.write('Unseen', { x: -95, y: -10 }, BLACK);
    });
  });
  expect(flawsOf(drawing)).toEqual({
    cut: ['Too long for it'],
    overlapping: [['Level', 'Turned']],
  });
});

test('panels are lettered in reading order, and the pictures of a row start level', () => {
  const widths = panelWidthsPx(3, 2, 414);
  expect(widths).toEqual([200, 200, 414]);
  const notes = [[], ['A method with a name so long that it takes a second line'], []];
  const panels = widths.map((width, index) => ({
    title: index === 2 ? '' : 'Title',
    notes: notes[index],
    drawing: recorded((pen) => pen.write('Inside', { x: 0, y: 6 }, BLACK), { width, height: 50 }),
  }));
  let height;
  const { marks } = recorded((pen) => (height = drawPanels(pen, panels, 2)));
  const heads = marks.filter(({ lettering }) => lettering?.isBold).map(({ words }) => words);
  expect(heads).toEqual(['(a) Title', '(b) Title', '(c)']);
  const [a, b, c] = marks.flatMap(({ box }) => box ?? []);
  expect([b.x, b.y, c.x, c.y + 50]).toEqual([214, a.y, 0, height]);
  expect(flawsOf({ width: 414, height, marks })).toEqual({ cut: [], overlapping: [] });
});

test('a PNG holds its dots and its resolution', () => {
  // More than one stored block of 65,535 bytes.
  const rgba = Uint8ClampedArray.from({ length: 4 * 200 * 100 }, (_, index) => index % 251);
  const png = Buffer.from(withDpi(pngOf({ width: 200, height: 100, rgba }), 600));
  const at = png.indexOf('IDAT');
  const rows = inflateSync(png.subarray(at + 4, at + 4 + png.readUInt32BE(at - 4)));
  expect(rows.subarray(99 * 801 + 1).equals(Buffer.from(rgba.subarray(99 * 800)))).toBe(true);
  // 23,622 dots a metre, with the checksum that zlib's crc32 gives.
  expect(png.toString('hex', 33, 54)).toBe('000000097048597300005c4600005c460114944341');
});
