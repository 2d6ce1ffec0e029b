import { spectrogram } from '#campaign/records/method/spectrogram';
import { clamp } from '#core/statistics';
import { formatIso } from '#core/time';
import { sampleTimeUs, traceEndUs, type Trace } from '#core/trace';
import type { Artwork } from '#figures/artwork';
import { LINE_PX, textWidthPx } from '#figures/text-width';
import { linearTicks } from '#figures/ticks';
import { drawAsOnCanvas } from '#page/plots/index';
import { drawPrintedAxis, PRINTED_AXIS_PX, type TimeSpan } from '#page/plots/waveform/index';
import { colours, sequential } from '#page/state/index';
import type { Table } from '#page/ui/save';

export const RANGE_DB = 70;
const COLUMN_PX = 2;
const SAVED_COLUMNS = 400;
const SHADES = 64;

/** Red, green, blue and opacity: the weakest fade into the page. */
const PALETTE = Array.from({ length: SHADES }, (_, shade) => {
  const share = shade / (SHADES - 1);
  return [...sequential(share).match(/\d+/g)!.map(Number), 255 * Math.min(1, 3 * share)];
});

/** On the same time axis as the waveforms above it, from zero up to Nyquist. */
export function drawSpectrogram(
  pen: CanvasRenderingContext2D,
  width: number,
  height: number,
  pieces: readonly Trace[],
  { fromUs, toUs }: TimeSpan,
): void {
  if (pieces.length === 0) return;
  const xOf = (timeUs: number): number => ((timeUs - fromUs) / (toUs - fromUs)) * width;
  // Only the longest piece, since each would be scaled to its own peak.
  const [piece] = pieces;
  const [left, right] = [xOf(piece.startUs), xOf(traceEndUs(piece))];
  const columns = spectrogram(
    piece.samples,
    piece.samplingRateHz,
    Math.ceil((right - left) / COLUMN_PX),
  );
  const rows = columns[0].length;
  const image = new ImageData(columns.length, rows);
  columns.forEach((decibels, column) =>
    decibels.forEach((value, row) => {
      const shade = clamp(Math.round((1 + value / RANGE_DB) * (SHADES - 1)), 0, SHADES - 1);
      image.data.set(PALETTE[shade], 4 * ((rows - 1 - row) * columns.length + column));
    }),
  );
  const tile = new OffscreenCanvas(image.width, image.height);
  tile.getContext('2d')!.putImageData(image, 0, 0);
  pen.drawImage(tile, left, 0, right - left, height);

  const { font, text, surface } = colours();
  const nyquistHz = piece.samplingRateHz / 2;
  Object.assign(pen, { font: `11px ${font}`, fillStyle: text, strokeStyle: surface, lineWidth: 3 });
  for (const hz of linearTicks(0, 0.95 * nyquistHz, height / 32)) {
    const y = height * (1 - hz / nyquistHz);
    pen.fillRect(0, y, 5, 1);
    pen.strokeText(`${hz} Hz`, 8, Math.min(y + 4, height - 3));
    pen.fillText(`${hz} Hz`, 8, Math.min(y + 4, height - 3));
  }
}

/** In a file it stands alone, so it has a time axis of its own, and its colours' scale above. */
export function printedSpectrogram(pieces: readonly Trace[], view: TimeSpan): Artwork['draw'] {
  return (pen, { width, height }) => {
    const area = { x: 0, y: LINE_PX + 2, width, height: height - LINE_PX - 2 - PRINTED_AXIS_PX };
    pen.within(area, () =>
      drawAsOnCanvas(pen, (context) => drawSpectrogram(context, width, area.height, pieces, view)),
    );
    drawPrintedAxis(pen, area, view);
    const ramp = { x: width - textWidthPx(' 0 dB') - 91, y: 3, width: 90, height: 7 };
    pen.image({ width: SHADES, height: 1, rgba: Uint8ClampedArray.from(PALETTE.flat()) }, ramp);
    const [y, lettering] = [LINE_PX / 2, { colour: colours().text, align: 'end' } as const];
    pen.write(`−${RANGE_DB}`, { x: ramp.x - 3, y }, lettering);
    pen.write('0 dB', { x: width - 1, y }, lettering);
  };
}

export function spectrogramTable(pieces: readonly Trace[]): Table {
  const rows = pieces.slice(0, 1).flatMap((piece) => {
    const { samples, samplingRateHz } = piece;
    return spectrogram(samples, samplingRateHz, SAVED_COLUMNS).flatMap((decibels, column) => {
      const middleUs = sampleTimeUs(piece, ((column + 0.5) * samples.length) / SAVED_COLUMNS);
      const stepHz = samplingRateHz / 2 / (decibels.length - 1);
      return Array.from(decibels, (value, row) => [formatIso(middleUs, 3), row * stepHz, value]);
    });
  });
  return { columns: ['time', 'frequency_hz', 'level_db'], rows };
}
