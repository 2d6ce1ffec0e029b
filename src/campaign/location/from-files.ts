import { z } from 'zod';
import type { SeismicEvent } from '#core/event';
import { DEFAULT_LOCATION_SETTINGS, type LocationSettings } from '#core/location-settings';
import type { Origin } from '#core/origin';
import type { Problem } from '#core/problem';
import type { Station } from '#core/station';
import { joinTexts, text } from '#core/text';
import type { VelocityModel } from '#core/velocity-model';
import { loadSource } from '#formats/text/load-source';
import { readChoicesSchema } from '#formats/text/options';
import type { Inbox } from '../inbox';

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
  // A deck needs none of these readers.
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

export function inEvent(id: string, found: Problem): Problem {
  return { ...found, text: joinTexts([text(`Event ${id}:`, `Evento ${id}:`), found.text]) };
}
