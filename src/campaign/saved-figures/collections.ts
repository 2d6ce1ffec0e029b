import { text } from '#core/text';
import type { Panel, SavedFigure } from '#figures/print/setup';
import { collection, type Reference } from '#store/collection';
import { byName } from '#store/merge/rule';
import { inEach, inside, recalls } from '#store/references';
import { events } from '../collections';
import { STATION_CODES } from '../station-references';

/** The choices of the window that name a record, by the record's collection. A merge may renumber those. */
export const NAMED_IN_STATE: Readonly<Record<string, readonly string[]>> = {
  sections: ['catalogue.choices.sectionId', 'crust.sectionId'],
  zones: ['catalogue.zoneId', 'crust.zone', 'source.zone'],
  inversionRuns: [
    'invert.shown.chosenRunId',
    'invert.viewpoint.earlierRunId',
    'invertComparison.chosenId',
  ],
  models: ['invert.shown.editedModelId'],
  composites: ['mechanisms.composite'],
  originSets: ['compare.first', 'compare.second'],
};

/** A panel goes on naming what is deleted, so that it can say so and not show another thing unawares. */
export const RECORDS_OF_PANEL: readonly Reference<Panel>[] = [
  recalls(events, 'eventId'),
  ...Object.entries(NAMED_IN_STATE).flatMap(([name, keys]) =>
    keys.map((key) => inside<Panel, 'state'>('state', recalls({ name }, key))),
  ),
];

const STATIONS_OF_PANEL: readonly Reference<Panel>[] = [
  recalls(STATION_CODES, 'stationCode'),
  inside<Panel, 'state'>('state', recalls(STATION_CODES, 'splitSummary.station')),
];

export const savedFigures = collection<SavedFigure>('savedFigures', {
  references: [...RECORDS_OF_PANEL, ...STATIONS_OF_PANEL].map((one) =>
    inEach<SavedFigure, 'panels'>('panels', one),
  ),
  merging: byName(text('Figures', 'Figuras'), text('Figure', 'Figura')),
});
