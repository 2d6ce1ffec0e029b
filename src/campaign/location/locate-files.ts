import { z } from 'zod';
import type { SeismicEvent } from '#core/event';
import { chunksOf } from '#core/lists';
import type { Problem } from '#core/problem';
import { text } from '#core/text';
import { openDeck } from '#formats/hypo71/deck';
import { implausible } from '#formats/plausibility';
import { loadSource } from '#formats/text/load-source';
import { readChoicesSchema, type ReadChoices } from '#formats/text/options';
import type { Source } from '#formats/text/source';
import { InlinePool } from '#jobs/pool';
import { defineCommand } from '../command';
import { locationTasks } from '../task-areas';
import { checkCoverage } from '../travel-time/method/blocks/coverage';
import { withGrids } from '../travel-time/time-grids';
import {
  inEvent,
  loadLocationFiles,
  locationTablesSchema,
  type LocatedEvent,
  type LocationFiles,
} from './from-files';
import { batchesOf } from './locate-events';
import type { EventToLocate } from './method/locator';

/** So few are located in layers sooner than other threads would start and warm up. */
const BRIEF = { events: 1000, deckBytes: 500_000 };
/** Plausibility is judged, and progress shown, so many events at a time. */
const EVENTS_A_STEP = 100;

type Given = Omit<LocationFiles, 'events' | 'warnings'> &
  Readonly<{
    events: Iterable<SeismicEvent>;
    /** Null for a deck, whose events are not known beforehand. */
    all: SeismicEvent[] | null;
    isBrief: boolean;
    shareTaken(count: number): number;
    /** Complete once the events have been taken, as is `failed`. */
    warnings(): Problem[];
  }>;

function givenInTables(files: LocationFiles): Given {
  const { events, model, warnings } = files;
  return {
    ...files,
    all: events,
    isBrief: events.length <= BRIEF.events && !model.blocks,
    shareTaken: (count) => count / events.length,
    warnings: () => warnings,
  };
}

/** A deck is read while its earlier events are being located, and their readings are not kept. */
function givenInDeck(source: Source, choices?: ReadChoices): Given {
  const { stations, layers, settings, failed, ...deck } = openDeck(source, choices);
  // All that raise a doubt, and some that raise none, lest a doubt seem to hold for the whole file.
  const judged: SeismicEvent[] = [];
  function* events(): Generator<SeismicEvent> {
    let hasSound = false;
    for (const some of chunksOf(deck.events, EVENTS_A_STEP)) {
      const isSound = implausible({ events: some }).length === 0;
      if (!isSound || !hasSound) judged.push(...some);
      hasSound ||= isSound;
      yield* some;
    }
  }
  return {
    stations,
    model: { layers },
    settings,
    failed,
    events: events(),
    all: null,
    isBrief: source.bytes.length <= BRIEF.deckBytes,
    shareTaken: deck.shareRead,
    warnings: () => [
      ...implausible({ stations, events: judged, models: [{ layers }] }).map((doubt) => ({
        ...doubt,
        place: { file: source.name },
      })),
      ...deck.warnings,
    ],
  };
}

/** Locates the events of a deck, or of tables, with no campaign. They come back without their readings. */
export const locateFiles = defineCommand({
  summary: 'Locate the events of a deck or of tables, without importing them',
  input: z.object({
    files: z.union([
      z.object({ deck: z.string(), choices: readChoicesSchema.optional() }),
      locationTablesSchema,
    ]),
    /** Each that is given replaces the deck's own, or the default. */
    useElevation: z.boolean().optional(),
    pickErrorS: z.number().positive().optional(),
    robustLoss: z.enum(['none', 'huber', 'jeffreys']).optional(),
    heldDepthKm: z.number().optional(),
  }),
  async run({ files, heldDepthKm, ...chosen }, { pool, inbox, signal, report }) {
    const given =
      'deck' in files
        ? givenInDeck(await loadSource(inbox.get(files.deck)), files.choices)
        : givenInTables(await loadLocationFiles(inbox, files));
    const settings = {
      ...given.settings,
      useElevation: chosen.useElevation ?? given.settings.useElevation,
      pickErrorS: chosen.pickErrorS ?? given.settings.pickErrorS,
      robustLoss: chosen.robustLoss ?? given.settings.robustLoss,
    };
    const label = text('Locating', 'Localizando');
    const events: SeismicEvent[] = [];
    function* taken(): Generator<EventToLocate> {
      for (const event of given.events) {
        const holds =
          heldDepthKm === undefined ? event.holds : { ...event.holds, depthKm: heldDepthKm };
        events.push({ ...event, holds, readings: [] });
        if (events.length % EVENTS_A_STEP === 0)
          report({ fraction: given.shareTaken(events.length), label });
        yield { readings: event.readings, holds };
      }
    }
    const setup = await withGrids(
      pool,
      { stations: given.stations, model: given.model, settings },
      given.all,
      signal,
    );
    const runner = given.isBrief ? new InlinePool() : pool;
    const outcomes = await runner.map(locationTasks, 'findOrigins', batchesOf(setup, taken()), {
      signal,
    });

    const located: LocatedEvent[] = [];
    const failed = [...given.failed];
    const firstWarnings = new Map<string, Problem>();
    outcomes.flat().forEach(({ value, problem }, index) => {
      const event = events[index];
      if (problem) return failed.push({ event: event.id, problem });
      located.push({ ...event, origin: value.origin });
      for (const warning of value.warnings) {
        // An unknown station is the same fault in every event.
        const key =
          warning.code === 'unknown-station' ? warning.text.en : `${event.id} ${warning.text.en}`;
        if (!firstWarnings.has(key)) firstWarnings.set(key, inEvent(event.id, warning));
      }
    });
    return {
      located,
      failed,
      warnings: [
        ...given.warnings(),
        ...checkCoverage(setup.model.blocks, setup.stations),
        ...firstWarnings.values(),
      ],
    };
  },
});
