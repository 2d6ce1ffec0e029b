import { HOLDING_STATES, type Holding, type Shelf } from '#core/holding';
import type { Artwork } from '#figures/artwork';
import { drawKey, keyOf, type Key } from '#figures/plot/key';
import { stateColour } from '#page/archive/state-colours';
import { media, states, words } from '#page/messages/archive';
import { drawAsOnCanvas } from '#page/plots/index';
import { colours, formatNumber, formatTime, t } from '#page/state/index';
import { ChartLayout, HEAD_PX, LABEL_PX, LEAST_ROW_PX, type Chart } from './chart-layout';

type Pen = CanvasRenderingContext2D;

/** The right edges of the totals, from the end of the days. */
const TOTAL_EDGES_PX = [66, 118, 180];
/** What needs a person is drawn last, so that nothing hides it. */
const LAYERS = [...HOLDING_STATES].reverse();

export function drawChart(pen: Pen, layout: ChartLayout, marked?: Holding): void {
  const { muted, font } = colours();
  Object.assign(pen, { font: `11px ${font}`, textBaseline: 'middle' });
  drawDays(pen, layout);
  pen.fillStyle = muted;
  drawTotals(pen, layout, HEAD_PX / 2, [words.covered, words.gaps, states.read].map(t));
  layout.chart.shelves.forEach((shelf, row) => drawShelf(pen, layout, shelf, row, marked));
}

/** In a file it has its key above it, which in the window is beside its title. */
export function printedChart(chart: Chart): Artwork {
  const points = [{ x: 0, y: 0 }];
  const keyIn = (widthPx: number): Key =>
    keyOf(
      [
        ...HOLDING_STATES.map((state) => ({
          label: states[state],
          colour: stateColour(state),
          kind: 'bars' as const,
          points,
        })),
        { label: words.gap, colour: colours().danger, kind: 'line', points },
      ],
      widthPx,
    );
  return {
    draw(pen, { width, height }) {
      const key = keyIn(width);
      drawKey(pen, key, { x: 0, y: 0 });
      const box = { x: 0, y: key.heightPx, width, height: height - key.heightPx };
      const layout = new ChartLayout(chart, width, box.height);
      pen.within(box, () => drawAsOnCanvas(pen, (context) => drawChart(context, layout)));
    },
    heightFor: (widthPx) =>
      keyIn(widthPx).heightPx + HEAD_PX + 4 + LEAST_ROW_PX * chart.shelves.length,
  };
}

function drawDays(pen: Pen, layout: ChartLayout): void {
  const { muted, grid, line } = colours();
  const bottomPx = layout.top(layout.chart.shelves.length);
  pen.fillStyle = grid;
  for (const dayUs of [...layout.midnights(6), layout.chart.days.toUs])
    pen.fillRect(Math.round(layout.x(dayUs)), HEAD_PX, 1, bottomPx - HEAD_PX);
  pen.textAlign = 'left';
  for (const dayUs of layout.midnights()) {
    const [x, day] = [Math.round(layout.x(dayUs)), formatTime(dayUs, 0).slice(0, 10)];
    pen.fillStyle = line;
    pen.fillRect(x, 6, 1, bottomPx - 6);
    pen.fillStyle = muted;
    if (x + pen.measureText(day).width < layout.rightPx) pen.fillText(day, x + 4, HEAD_PX / 2);
  }
}

function drawShelf(
  pen: Pen,
  layout: ChartLayout,
  { station, medium, holdings, gaps, coverage, readCount }: Shelf,
  row: number,
  marked?: Holding,
): void {
  const { text, muted, danger } = colours();
  const [topPx, heightPx] = [layout.top(row) + 2, layout.rowPx - 4];
  const middlePx = topPx + heightPx / 2;
  Object.assign(pen, { fillStyle: text, textAlign: 'left' });
  pen.fillText(station ?? t(words.noStation), 12, middlePx, LABEL_PX - 66);
  drawTotals(pen, layout, middlePx, [
    coverage === null
      ? formatNumber(null)
      : `${formatNumber(100 * coverage, coverage < 0.1 ? 1 : 0)} %`,
    coverage === null ? formatNumber(null) : String(gaps.length),
    `${readCount} / ${holdings.length}`,
  ]);
  pen.fillStyle = muted;
  pen.fillText(t(media[medium]), LABEL_PX - 8, middlePx);

  pen.fillStyle = danger;
  for (const { leftPx, widthPx } of gaps.map((gap) => layout.bar(gap)))
    pen.fillRect(leftPx, Math.round(middlePx) - 1, widthPx, 2);
  for (const state of LAYERS) {
    Object.assign(pen, { fillStyle: stateColour(state), strokeStyle: muted, lineWidth: 1 });
    for (const { span } of holdings.filter((one) => one.state === state)) {
      const { leftPx, widthPx } = layout.bar(span);
      // Wide neighbours are parted by a hairline, so that each can be told and clicked.
      const box = [leftPx, topPx, widthPx > 5 ? widthPx - 1 : widthPx, heightPx] as const;
      pen.fillRect(...box);
      if (state === 'undated') pen.strokeRect(...box);
    }
  }
  const own = holdings.find((one) => one === marked);
  if (!own) return;
  const { leftPx, widthPx } = layout.bar(own.span);
  Object.assign(pen, { strokeStyle: text, lineWidth: 2 });
  pen.strokeRect(leftPx - 1, topPx - 1, widthPx + 1, heightPx + 2);
}

function drawTotals(
  pen: Pen,
  { rightPx, hasTotals }: ChartLayout,
  y: number,
  cells: string[],
): void {
  pen.textAlign = 'right';
  if (hasTotals)
    cells.forEach((cell, at) => pen.fillText(cell, rightPx + TOTAL_EDGES_PX[at], y, 60));
}
