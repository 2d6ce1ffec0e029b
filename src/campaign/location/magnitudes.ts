import type { Reading } from '#core/reading';
import { Network } from '#core/station';
import { roundTo } from '#core/statistics';
import type { Edit, Reaction } from '#store/campaign';
import { events, origins, preferredOrigins, readings, stations } from '../collections';
import { eventsWithMeasuredAmplitudes, readingsOf } from '../events';
import { hasRecorders, onGround, PAPER_AMPLITUDE } from '../magnitudes/paper-amplitudes';
import { responses } from '../records/collections';
import { magnitudeScales } from './collections';
import { hasGroundAmplitude, localMagnitude } from './method/local-magnitude';
import { localScaleOf } from './setup';

/**
 * Gives a function that brings an event's ML into line with its readings and preferred origin.
 * An event that has, and had, no amplitudes of ground motion keeps the ML that a file gave it.
 */
export function magnitudeUpdater(edit: Edit): (eventId: string, earlier?: Reading[]) => void {
  const { campaign } = edit;
  const network = new Network(campaign.all(stations));
  const scale = localScaleOf(campaign);
  return (eventId, earlier = []) => {
    const event = campaign.find(events, eventId);
    const { readings: list, paperCount } = onGround(campaign, readingsOf(campaign, eventId));
    if (!event || !(event.hasPaperMl || [...list, ...earlier].some(hasGroundAmplitude))) return;
    const origin = campaign.find(preferredOrigins, eventId);
    const found = origin && localMagnitude(list, origin, network, scale);
    const ML = found ? roundTo(found.magnitude, 2) : undefined;
    const hasPaperMl = paperCount > 0 || undefined;
    edit.put(events, { ...event, hasPaperMl, magnitudes: { ...event.magnitudes, ML } });
  };
}

/** An ML that was measured here always agrees with its amplitudes, origin, stations and recorders. */
export const localMagnitudesFollow: Reaction = {
  of: [events, readings, origins, preferredOrigins, stations, magnitudeScales, responses],
  follow(edit, changes) {
    const { campaign } = edit;
    const hasChangedRecorders = changes(responses).some(({ before, after }) =>
      [before, after].some((one) => one?.epochs.some(({ originalId }) => originalId)),
    );
    const isAll =
      hasChangedRecorders || changes(stations).length + changes(magnitudeScales).length > 0;
    const ofPaper = hasChangedRecorders || hasRecorders(campaign);
    const measured = eventsWithMeasuredAmplitudes(campaign);
    if (measured.length === 0 && !ofPaper) return;
    const touched = new Set([
      ...[...changes(events), ...changes(readings), ...changes(preferredOrigins)].map(
        ({ id }) => id,
      ),
      ...changes(origins).flatMap(({ after }) => after?.eventId ?? []),
    ]);
    const ids = new Set([
      ...measured.filter((id) => isAll || touched.has(id)),
      ...(ofPaper ? touched : []),
      ...(ofPaper && isAll ? campaign.mentioning(readings, [PAPER_AMPLITUDE]) : []),
    ]);
    const update = magnitudeUpdater(edit);
    for (const id of ids) update(id);
  },
};
