import { z } from 'zod';
import { events } from '#campaign/collections';
import { defineCommand } from '#campaign/command';
import { putReadings } from '#campaign/events';
import { listEvents, type EventRow } from '#campaign/location/event-list';
import { records, type WaveformRecord } from '#campaign/records/collections';
import { sourceOf, spanOf, spansEvent } from '#campaign/records/shelf';
import { keepTraces, putTraces, type KeptTraces } from '#campaign/records/store';
import { clockRuns } from '#core/clock';
import { InputError } from '#core/problem';
import { secondsBetween } from '#core/time';
import type { Campaign } from '#store/campaign';
import { BLANK_CARD, cassettes } from './collections';
import { actions, problems } from './messages';
import { cassetteTasks } from './task-areas';
import { dropTriggers, dumpOf, putCassette, triggersOf } from './triggers';

/** `isOn: false` takes the step back. */
const step = z.object({ id: z.string(), isOn: z.boolean().default(true) });
/** Triggers of one earthquake at two stations start within this of each other. */
const SAME_EVENT_S = 30;

/** The known event nearest to a trigger's start, or else that of another trigger at that time. */
function eventFor(
  campaign: Campaign,
  known: readonly EventRow[],
  record: WaveformRecord,
): string | null {
  const offS = (timeUs: number): number => Math.abs(secondsBetween(spanOf(record).fromUs, timeUs));
  const listed = known.flatMap(({ id, timeUs }) =>
    timeUs !== null && spansEvent(record, timeUs) ? [{ id, offS: offS(timeUs) }] : [],
  );
  const tied = campaign.all(records).flatMap((other) => {
    const [id, apartS] = [other.eventId, offS(spanOf(other).fromUs)];
    const isSame = !other.isUntimed && other.station !== record.station && apartS <= SAME_EVENT_S;
    return id !== undefined && isSame ? [{ id, offS: apartS }] : [];
  });
  return [...listed, ...tied].sort((one, other) => one.offS - other.offS)[0]?.id ?? null;
}

export const stepCommands = {
  /** Makes a record of each trigger, and marks those that do not look like earthquakes. */
  'cassettes.split': defineCommand({
    summary: 'Make a record of each trigger of a cassette, or take that back',
    input: step,
    async run({ id, isOn }, context) {
      const { campaign, pool, signal, report } = context;
      const before = campaign.get(cassettes, id);
      const dump = dumpOf(campaign, before);
      if (!isOn) {
        return campaign.change(actions.unsplit, (edit) => {
          dropTriggers(edit, before);
          edit.put(cassettes, { ...before, warnings: undefined, isClockCorrected: undefined });
        });
      }
      if (!before.card.station) throw new InputError(problems.noStation);
      if (triggersOf(campaign, id).length > 0) return;
      const { triggers, warnings } = await pool.run(cassetteTasks, 'splitDump', dump, { signal });
      const kept: KeptTraces[] = [];
      for (const { traces } of triggers) {
        report({ fraction: kept.length / triggers.length, label: actions.split });
        kept.push(await keepTraces(context, `${before.name}.${kept.length + 1}.mseed`, traces));
        signal.throwIfAborted();
      }
      campaign.change(actions.split, (edit) => {
        const cassette = { ...campaign.get(cassettes, id), warnings };
        triggers.forEach(({ isNoise, isTimed }, at) =>
          putTraces(edit, kept[at], {
            kind: 'cassette',
            cassetteId: id,
            isNoise,
            ...(!isTimed && { isUntimed: true, isClockUntrusted: true }),
          }),
        );
        putCassette(edit, cassette, { card: BLANK_CARD });
      });
    },
  }),

  /** Writes down the verdict on each channel that has none. Taking it back clears them all. */
  'cassettes.flagClips': defineCommand({
    summary: "Mark the clipped channels of a cassette's triggers, or take that back",
    input: step,
    async run({ id, isOn }, { campaign, pool, signal }) {
      const triggers = triggersOf(campaign, id);
      const sources = isOn ? triggers.map((record) => sourceOf(campaign, record)) : [];
      const clipped = await pool.map(cassetteTasks, 'clippedChannels', sources, { signal });
      campaign.change(actions.flagClips, (edit) =>
        triggers.forEach((trigger, at) => {
          const record = campaign.get(records, trigger.id);
          const channels = record.channels.map((one) => ({
            ...one,
            isClipped: isOn ? (one.isClipped ?? clipped[at].includes(one.storedId)) : undefined,
          }));
          edit.put(records, { ...record, channels });
        }),
      );
    },
  }),

  /** Applies the card's clock checks. A trigger outside them is left without time control. */
  'cassettes.correctClock': defineCommand({
    summary: "Apply the clock checks of a cassette's field card, or take that back",
    input: step,
    run({ id, isOn }, { campaign }) {
      const cassette = { ...campaign.get(cassettes, id), isClockCorrected: isOn };
      if (isOn && clockRuns(cassette.card.checks).length === 0)
        throw new InputError(problems.noChecks);
      campaign.change(actions.correctClock, (edit) => putCassette(edit, cassette));
    },
  }),

  /**
   * Ties each trigger to the event at its time, even one that looked like noise. An earthquake
   * that has no event gets a new one.
   */
  'cassettes.tie': defineCommand({
    summary: "Tie a cassette's triggers to events, making those that lack, or take that back",
    input: step,
    run: ({ id, isOn }, { campaign }) =>
      campaign.change(actions.tie, (edit) => {
        const known = listEvents(campaign);
        for (const record of triggersOf(campaign, id)) {
          if (!isOn) edit.put(records, { ...record, eventId: undefined });
          if (!isOn || record.isUntimed || record.eventId !== undefined) continue;
          const found = eventFor(campaign, known, record);
          if (found === null && record.isNoise) continue;
          const eventId = found ?? putReadings(edit, campaign.nextId(events), []).id;
          edit.put(records, { ...record, eventId, isNoise: false });
        }
      }),
  }),
};
