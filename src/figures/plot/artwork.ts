import { text, type Text } from '#core/text';
import { usualHeightPx, type Artwork, type Choices, type Span } from '../artwork';
import type { PlotContent } from '../plot-content';
import { rangeOf } from './axes';
import { drawPlot } from './draw';
import { keyOf } from './key';
import { colouredSeries } from './series';

const PARTS = {
  guides: text('Guide lines', 'Líneas guía'),
  errors: text('Error bars', 'Barras de error'),
  key: text('Legend', 'Leyenda'),
  grid: text('Grid', 'Cuadrícula'),
};

const idOf = (label: Text): string => `series ${label.en}`;

/** A series keeps its colour when others are left out. */
function chosen(content: PlotContent, { hidden, limits }: Choices): PlotContent {
  const { x, y, guides } = content;
  const series = colouredSeries(content)
    .filter(({ label }) => !hidden.includes(idOf(label)))
    .map((one) =>
      hidden.includes('errors') && one.kind !== 'bars'
        ? { ...one, points: one.points.map((point) => ({ ...point, xError: null, yError: null })) }
        : one,
    );
  return {
    x: { ...x, min: limits.xMin ?? x.min, max: limits.xMax ?? x.max },
    y: { ...y, min: limits.yMin ?? y.min, max: limits.yMax ?? y.max },
    series,
    guides: hidden.includes('guides') ? [] : guides,
  };
}

export function plotArtwork(content: PlotContent): Artwork {
  const { series, guides = [], notes = [] } = content;
  const spanOf = (name: 'x' | 'y'): Span => {
    const [{ label, unit, scale }, [min, max]] = [content[name], rangeOf(content, name)];
    return { label, unit, scale, min, max };
  };
  return {
    draw: (pen, size, choices) =>
      drawPlot(pen, size, chosen(content, choices), {
        hasGrid: !choices.hidden.includes('grid'),
        hasKey: !choices.hidden.includes('key'),
      }),
    layers() {
      const has = {
        guides: guides.length > 0,
        errors: series.some(
          ({ kind, points }) => kind !== 'bars' && points.some((one) => one.xError || one.yError),
        ),
        key: series.filter(({ inLegend }) => inLegend !== false).length > 1,
        grid: true,
      };
      const drawn = series.filter(({ points }) => points.length > 0);
      return [
        ...drawn.map(({ label }) => ({ id: idOf(label), label })),
        ...Object.entries(PARTS)
          .map(([id, label]) => ({ id, label }))
          .filter(({ id }) => has[id as keyof typeof PARTS]),
      ];
    },
    axes: () => ({ x: spanOf('x'), y: spanOf('y') }),
    heightFor(widthPx, choices) {
      const listed = choices.hidden.includes('key') ? [] : colouredSeries(chosen(content, choices));
      return usualHeightPx(widthPx) + keyOf(listed, widthPx - 1).heightPx;
    },
    notes: () => notes,
  };
}
