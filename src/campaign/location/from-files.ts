import { z } from 'zod';
import type { SeismicEvent } from '#core/event';
import { DEFAULT_LOCATION_SETTINGS, type LocationSettings } from '#core/location-settings';
import type { Origin } from '#core/origin';
import type { Problem } from '#core/problem';
import type { Station } from '#core/station';
import { joinTexts, text } from '#core/text';
import type { VelocityModel } from '#core/velocity-model';
import { readDeck } from '#formats/hypo71/deck';
import { implausible } from '#formats/plausibility';
import { loadSource } from '#formats/text/load-source';
import { readChoicesSchema, type ReadChoices } from '#formats/text/options';
import { InlinePool } from '#jobs/pool';
import { defineCommand } from '../command';
import type { Inbox } from '../inbox';
import { checkCoverage } from '../travel-time/method/blocks/coverage';
import { locateEvents } from './locate-events';

/** These are located in layers sooner than other threads would start and warm up. */
const MOST_ON_ONE_THREAD = 1000;

/** Inbox tokens of the tables that a location or an inversion starts from. */
export const locationTablesSchema = z.object({
  stations: z.string(),
  picks: z.string(),
  model: z.string(),
  events: z.string().optional(),
  choices: readChoicesSchema.optional(),
});

export type Failure = Readonly<{ event: string; problem: Problem }>;
export type LocatedEvent = SeismicEvent & { origin: Origin };

export type LocationFiles = Readonly<{
  stations: Station[];
  model: VelocityModel;
  settings: LocationSettings;
  events: SeismicEvent[];
  /** Events that could not be read. */
  failed: Failure[];
  warnings: Problem[];
}>;

/**
 * For a terminal, which has no window to keep live: it reads on this thread, and so spares a
 * large catalogue the copy from a worker.
 */
export async function loadLocationFiles(
  inbox: Inbox,
  tokens: z.infer<typeof locationTablesSchema>,
): Promise<LocationFiles> {
  const { readAnyEvents, readAnyModel, readAnyPicks, readAnyStations } =
    await import('#formats/any-file');
  const { joinEvents } = await import('#formats/table/kinds/events');
  const warnings: Problem[] = [];
  const options = { ...tokens.choices, warn: (found: Problem) => void warnings.push(found) };
  const source = (token: string): ReturnType<typeof loadSource> => loadSource(inbox.get(token));
  const stations = await readAnyStations(await source(tokens.stations), options);
  const model = await readAnyModel(await source(tokens.model), options);
  const picks = await readAnyPicks(await source(tokens.picks), options);
  const events =
    tokens.events === undefined
      ? picks
      : joinEvents(await readAnyEvents(await source(tokens.events), options), picks);
  return { stations, model, settings: DEFAULT_LOCATION_SETTINGS, events, failed: [], warnings };
}

async function loadDeck(
  inbox: Inbox,
  token: string,
  choices?: ReadChoices,
): Promise<LocationFiles> {
  const source = await loadSource(inbox.get(token));
  const { layers, ...deck } = readDeck(source, choices);
  const doubts = implausible({ ...deck, models: [{ layers }] }).map((doubt) => ({
    ...doubt,
    place: { file: source.name },
  }));
  return { ...deck, model: { layers }, warnings: [...doubts, ...deck.warnings] };
}

/** Locates the events of a deck, or of tables, with no campaign. */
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
    const given = await ('deck' in files
      ? loadDeck(inbox, files.deck, files.choices)
      : loadLocationFiles(inbox, files));
    const settings = {
      ...given.settings,
      useElevation: chosen.useElevation ?? given.settings.useElevation,
      pickErrorS: chosen.pickErrorS ?? given.settings.pickErrorS,
      robustLoss: chosen.robustLoss ?? given.settings.robustLoss,
    };
    const events =
      heldDepthKm === undefined
        ? given.events
        : given.events.map((event) => ({
            ...event,
            holds: { ...event.holds, depthKm: heldDepthKm },
          }));
    const label = text('Locating', 'Localizando');
    const setup = { stations: given.stations, model: given.model, settings };
    const isBrief = events.length <= MOST_ON_ONE_THREAD && !setup.model.blocks;
    const outcomes = await locateEvents(isBrief ? new InlinePool() : pool, setup, events, {
      signal,
      onProgress: (fraction) => report({ fraction, label }),
    });

    const located: LocatedEvent[] = [];
    const failed = [...given.failed];
    const firstWarnings = new Map<string, Problem>();
    outcomes.forEach(({ value, problem }, index) => {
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
        ...given.warnings,
        ...checkCoverage(setup.model.blocks, setup.stations),
        ...firstWarnings.values(),
      ],
    };
  },
});

export function inEvent(id: string, found: Problem): Problem {
  return { ...found, text: joinTexts([text(`Event ${id}:`, `Evento ${id}:`), found.text]) };
}
