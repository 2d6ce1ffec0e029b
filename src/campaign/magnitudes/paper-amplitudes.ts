import type { Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import type { Instrument } from '#core/response';
import { extent } from '#core/statistics';
import type { Campaign } from '#store/campaign';
import { responses, responsesId } from '../records/collections';
import type { StoredReading } from '../stored-reading';
import { studiesOf } from '../study';
import { problems } from './method/messages';
import { woodAndersonNmPerMm } from './method/paper-amplitude';

/** In the JSON of any readings that hold one. */
export const PAPER_AMPLITUDE = '"unit":"mm"';
/** Magnifications this near give the same ML to a hundredth. */
const SAME_MAGNIFICATION = 1.02;

/** Whether any sheet's recorder is known, since such a sheet gives its station a response. */
export function hasRecorders(campaign: Campaign): boolean {
  return campaign.mentioning(responses, ['"originalId":']).length > 0;
}

/** The readings, with each amplitude on paper turned into ground motion where that can be done. */
export function onGround(
  campaign: Campaign,
  list: readonly StoredReading[],
): { readings: Reading[]; paperCount: number; unused: Problem[] } {
  const unused = new Map<string, Problem>();
  const readings = list.map((reading): Reading => {
    const { amplitude, station } = reading;
    if (amplitude?.unit !== 'mm') return reading;
    const { periodS, value } = amplitude;
    const recorders = recordersOf(campaign, reading);
    const refuse = (why: (station: string) => Problem): Reading => {
      unused.set(station, why(station));
      return reading;
    };
    if (recorders.length === 0) return refuse(problems.noRecorder);
    if (!periodS) return refuse(problems.noPeriod);
    const [least, most] = extent(recorders.map((one) => woodAndersonNmPerMm(one, periodS)));
    if (most > SAME_MAGNIFICATION * least) return refuse(problems.severalRecorders);
    return { ...reading, amplitude: { value: value * least, unit: 'nm', periodS } };
  });
  const paperCount = readings.filter((one, at) => one !== list[at]).length;
  return { readings, paperCount, unused: [...unused.values()] };
}

/** That of its own sheet; for one that was typed or imported, those of the sheets that hold its time. */
function recordersOf(campaign: Campaign, reading: StoredReading): Instrument[] {
  const { onSheet, station, timeUs } = reading;
  if (onSheet)
    return studiesOf(campaign).flatMap((one) => one.recorderOf?.(campaign, onSheet.sheetId) ?? []);
  return (campaign.shared(responses, responsesId(station))?.epochs ?? []).filter(
    ({ originalId, startUs, endUs }) =>
      originalId && timeUs >= (startUs ?? -Infinity) && timeUs < (endUs ?? Infinity),
  );
}
