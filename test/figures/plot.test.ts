import fc from 'fast-check';
import { expect, test } from 'vitest';
import { text, verbatim } from '#core/text';
import { NO_CHOICES } from '#figures/artwork';
import { PRINT_COLOURS } from '#figures/look';
import { SvgPen } from '#figures/pen';
import { plotArtwork } from '#figures/plot/artwork';
import { drawPlot } from '#figures/plot/draw';
import { RecordingPen } from '#figures/print/drawing';
import { flawsOf } from '#figures/print/flaws';

const SIZE = { width: 327, height: 240 };
const axis = (more = {}) => ({ label: verbatim('Axis'), min: 0, max: 10, ...more });
const series = (kind, pairs, more = {}) => ({
  label: verbatim(kind),
  kind,
  colour: '#123456',
  points: pairs.map(([x, y]) => ({ x, y })),
  ...more,
});

/** The paths of one colour, as [x, y] in shares of the frame from its lower left corner. */
function drawn(content, colour = '#123456') {
  const pen = new SvgPen();
  drawPlot(pen, SIZE, { x: axis(), y: axis(), series: [], ...content });
  const svg = pen.document(SIZE, 'Inter');
  const [left, top, width, height] = /<rect x="(.+?)" y="(.+?)" width="(.+?)" height="(.+?)"/
    .exec(svg)
    .slice(1)
    .map(Number);
  const paths = [...svg.matchAll(new RegExp(`<path d="([^"]+)"[^>]*"${colour}"`, 'g'))].map(
    ([, steps]) =>
      [...steps.matchAll(/([ML])(\S+) (-?[\d.]+)/g)].map(([, step, x, y]) => [
        step,
        Math.round((100 * (x - left)) / width) / 100 + 0,
        Math.round(100 * (1 - (y - top) / height)) / 100 + 0,
      ]),
  );
  return { svg, paths };
}

test('a point beyond the axes is left out, and a line towards one keeps its slope', () => {
  const pairs = [
    [5, 5],
    [10, 30],
  ];
  expect(drawn({ series: [series('scatter', pairs)] }).paths).toHaveLength(1);
  expect(drawn({ series: [series('line', pairs)] }).paths).toEqual([
    [
      ['M', 0.5, 0.5],
      ['L', 1, 3],
    ],
  ]);
});

test('a line breaks where a log axis has no place for it', () => {
  const line = series('line', [
    [0, 1],
    [2, 10],
    [4, 0],
    [6, 100],
    [8, 10],
  ]);
  expect(drawn({ y: axis({ scale: 'log', min: 1, max: 100 }), series: [line] }).paths).toEqual([
    [
      ['M', 0, 0],
      ['L', 0.2, 0.5],
      ['M', 0.6, 1],
      ['L', 0.8, 0.5],
    ],
  ]);
});

test('guides, labelled lines and notes are drawn, and words stay text', () => {
  const { svg, paths } = drawn({
    y: axis({ reversed: true }),
    guides: [
      { axis: 'y', at: 2, label: verbatim('<Moho>'), colour: '#123456' },
      { axis: 'x', at: 11, label: verbatim('Beyond'), colour: '#123456' },
    ],
    series: [
      series(
        'line',
        [
          [-5, -5],
          [20, 20],
        ],
        { colour: 'red', isLabelled: true },
      ),
    ],
    notes: [text('Window 12 s', 'Ventana de 12 s'), 'Q = 47'],
  });
  expect(paths).toEqual([
    [
      ['M', 0, 0.8],
      ['L', 1, 0.8],
    ],
  ]);
  for (const words of ['&#60;Moho&#62;', 'line', 'Window 12 s; Q = 47'])
    expect(svg).toContain(`>${words}<`);
  expect(svg).not.toContain('Beyond');
});

test('a series keeps its colour when another is left out, and the axes take the limits given', () => {
  const [first, second] = ['line', 'scatter'].map((kind) =>
    series(
      kind,
      [
        [1, 1],
        [9, 9],
      ],
      { colour: undefined },
    ),
  );
  const artwork = plotArtwork({ x: axis(), y: axis(), series: [first, second] });
  const pen = new RecordingPen(1);
  artwork.draw(pen, SIZE, { hidden: [artwork.layers()[0].id], limits: { xMin: 5, xMax: 400 } });
  const inks = pen.marks.flatMap(({ style }) => [style?.fill, style?.stroke]);
  expect(inks.filter((ink) => PRINT_COLOURS.series.includes(ink))).toEqual([
    PRINT_COLOURS.series[1],
  ]);
  expect(pen.marks.map(({ words }) => words)).toContain('400');
});

test('in one column, at 7 to 10 pt, no words overlap or are cut', () => {
  const label = fc
    .array(fc.constantFrom('Momento', 'sísmico', 'WWW', 'de', 'log₁₀', '12.5', 'desplazamiento'), {
      minLength: 1,
      maxLength: 6,
    })
    .map((parts) => verbatim(parts.join(' ')));
  const range = fc
    .record({
      label,
      scale: fc.constantFrom('linear', 'log', 'time'),
      reversed: fc.boolean(),
      power: fc.integer({ min: -6, max: 15 }),
      start: fc.integer({ min: -9, max: 99 }),
      length: fc.integer({ min: 1, max: 999 }),
    })
    .map(({ power, start, length, ...rest }) => {
      const unit = 10 ** (rest.scale === 'time' ? Math.min(12, Math.max(5, power)) : power);
      const min = unit * (rest.scale === 'log' ? 10 + start : start);
      return { ...rest, min, max: min + unit * length };
    });
  const isClean = (x, y, names, shares, fontPt) => {
    const at = ({ min, max }, share) => min + (share / 10) * (max - min);
    const artwork = plotArtwork({
      x,
      y,
      series: names.map((name) =>
        series(
          'line',
          [
            [x.min, y.min],
            [x.max, y.max],
          ],
          { label: name },
        ),
      ),
      guides: shares.map((share, index) => ({
        axis: index % 2 ? 'x' : 'y',
        at: at(index % 2 ? x : y, share),
        label: verbatim(`Guide ${share}`),
      })),
    });
    const width = ((85 / 25.4) * 72 * 11) / fontPt;
    const [pen, size] = [
      new RecordingPen(1),
      { width, height: artwork.heightFor(width, NO_CHOICES) },
    ];
    artwork.draw(pen, size, NO_CHOICES);
    expect(flawsOf({ ...size, marks: pen.marks })).toEqual({ cut: [], overlapping: [] });
  };
  const shares = fc.array(fc.integer({ min: 0, max: 10 }), { maxLength: 6 });
  const plots = fc.property(
    range,
    range,
    fc.array(label, { maxLength: 10 }),
    shares,
    fc.integer({ min: 7, max: 10 }),
    isClean,
  );
  fc.assert(plots, { seed: 1982, numRuns: 200 });
});

test('an axis of time that stays within one day names it', () => {
  const noonUs = Date.UTC(1982, 3, 4, 12) * 1000;
  const over = (hours) =>
    drawn({ x: axis({ scale: 'time', min: noonUs, max: noonUs + hours * 3600e6 }) }).svg;
  expect(over(3)).toContain('>Axis (UTC, 1982-04-04)<');
  expect(over(30)).toContain('>Axis (UTC)<');
});
