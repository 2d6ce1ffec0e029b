import { text } from '#core/text';
import { events, models } from '../collections';
import { crustSetup, spChoices, spReadings } from '../crust';
import { inversionResults, inversionRuns, inversionStudies } from '../inversion';
import { eventTypes, overlays, overlayShapes, sections, zones } from '../zones';
import { rule, SETTINGS, twinsBy, withIdOf, type Renamer, type Rule } from './rule';

/** Such an id is `pick:` and the JSON of the event, the station and the pick's rank. */
function pickIdFor(id: string, renamed: Renamer): string {
  const start = id.indexOf('[');
  const [event, ...rest] = JSON.parse(id.slice(start));
  return id.slice(0, start) + JSON.stringify([renamed(events, event), ...rest]);
}

export const STRUCTURE_RULES: readonly Rule<unknown>[] = [
  rule({
    collection: inversionRuns,
    title: text('Inversions', 'Inversiones'),
    twins: twinsBy(inversionRuns, ({ createdUs }) => createdUs),
    rename: (run, renamed) => ({
      ...withIdOf(inversionRuns)(run, renamed),
      startModel: withIdOf(models)(run.startModel, renamed),
      parentId: renamed(inversionRuns, run.parentId),
    }),
  }),
  rule({
    collection: inversionResults,
    rename: (result, renamed) => ({
      ...withIdOf(inversionRuns)(result, renamed),
      events: result.events.map((one) => ({ ...one, eventId: renamed(events, one.eventId) })),
      dropped: result.dropped.map((one) => ({ ...one, eventId: renamed(events, one.eventId) })),
    }),
  }),
  rule({
    collection: inversionStudies,
    rename(study, renamed) {
      const runId = renamed(inversionRuns, study.runId);
      return { ...study, runId, id: `${runId}/${study.kind}` };
    },
  }),
  rule({
    collection: zones,
    title: text('Zones', 'Zonas'),
    twins: twinsBy(zones, ({ name }) => name),
    rename: withIdOf(zones),
    subject: ({ name }) => ({ kind: text('Zone', 'Zona'), name }),
  }),
  rule({
    collection: sections,
    title: text('Sections', 'Secciones'),
    twins: twinsBy(sections, ({ name }) => name),
    rename: withIdOf(sections),
    subject: ({ name }) => ({ kind: text('Section', 'Sección'), name }),
  }),
  rule({ collection: eventTypes }),
  rule({ collection: overlays, title: text('Map layers', 'Capas del mapa') }),
  rule({ collection: overlayShapes }),
  rule({ collection: crustSetup, subject: () => ({ kind: SETTINGS, name: 'Crust' }) }),
  rule({
    collection: spReadings,
    title: text('Sp readings', 'Lecturas de Sp'),
    twins: twinsBy(spReadings, (one, renamed) => [
      renamed(events, one.event),
      one.station,
      one.interface,
    ]),
    rename: (one, renamed) => ({
      ...withIdOf(spReadings)(one, renamed),
      event: renamed(events, one.event),
    }),
    subject: ({ event, station }) => ({
      kind: text('Sp reading', 'Lectura de Sp'),
      name: `${event} ${station}`,
    }),
  }),
  rule({
    collection: spChoices,
    rename: (choice, renamed) => ({ ...choice, id: pickIdFor(choice.id, renamed) }),
    subject: ({ id }) => ({ kind: text('Sp reading', 'Lectura de Sp'), name: id }),
  }),
];
