import { centroid } from '#core/geodesy';
import { groupBy } from '#core/lists';
import type { Caveat } from '#core/origin';
import type { Standing } from '#core/standing';
import { quantile, sum } from '#core/statistics';
import { text, verbatim, type Text } from '#core/text';
import { formatCount, formatTime } from '#figures/figures';
import { locatedEvents, mainCluster } from '#figures/map/event-layer';
import { roundStep } from '#figures/map/layer';
import { histogram } from '#figures/plot-content';
import type { Block, Chapter, Picture, Words } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { originSets, stations, type OriginRecord, type OriginSet } from '../collections';
import { currentModel } from '../events';
import { listEvents, type EventRow } from '../location/event-list';
import { caveats } from '../location/method/caveats';
import { bulletinStandings, eventStandings } from '../standings';
import { isKept, keptOrigins } from '../status';
import {
  common,
  facts,
  figure,
  figures,
  heading,
  joined,
  settingFacts,
  staleWarning,
  table,
  words,
} from './blocks';
import { layersBlocks } from './models';

export const LOCATION_SETTINGS: Record<string, Text> = {
  useElevation: text('Station elevations', 'Elevaciones de las estaciones'),
  useDelays: text('Station delays', 'Retardos de estación'),
  pickErrorS: text(
    'Reading error (s); if not set, from the residuals',
    'Error de lectura (s); sin fijar, de los residuos',
  ),
  weightScheme: text('Weights of the codes', 'Pesos de los códigos'),
  'weightScheme.hypo71': verbatim('HYPO71'),
  'weightScheme.velest': verbatim('VELEST'),
  sWeight: text('Weight of S', 'Peso de S'),
  distanceWeighting: text('Weighting by distance', 'Ponderación por distancia'),
  azimuthWeighting: text('Weighting by azimuth', 'Ponderación por acimut'),
  robustLoss: text('Weighting by residual', 'Ponderación por residuo'),
  'robustLoss.none': text('none', 'ninguna'),
  'robustLoss.huber': verbatim('Huber'),
  'robustLoss.jeffreys': verbatim('Jeffreys'),
  jeffreysFromRmsS: text('Jeffreys’ weights from RMS (s)', 'Pesos de Jeffreys desde RMS (s)'),
  shallowestKm: text(
    'Least depth (km); if not set, the ground',
    'Profundidad mínima (km); sin fijar, el suelo',
  ),
  ignoredSources: text('Kinds of reading left out', 'Tipos de lectura excluidos'),
  'ignoredSources.paper': text('on paper', 'en papel'),
  'ignoredSources.digital': text('digital', 'digitales'),
  'ignoredSources.automatic': text('automatic', 'automáticas'),
  durationScale: text('Mc = a + b log T + c Δ', 'Mc = a + b log T + c Δ'),
};

const METHOD = text(
  'Weighted least squares on first arrivals (Geiger, with Levenberg’s damping), from many starts and a scan of depth. ERH and ERZ are one standard error; RMS, gap and quality are HYPO71’s.',
  'Mínimos cuadrados ponderados sobre primeras llegadas (Geiger, con amortiguamiento de Levenberg), desde muchos inicios y con barrido en profundidad. ERH y ERZ son un error estándar; RMS, brecha y calidad son los de HYPO71.',
);

export function locationsChapter(campaign: Campaign): Chapter {
  const title = text('Hypocentres', 'Hipocentros');
  const rows = listEvents(campaign).filter(isKept);
  const located = rows.filter(({ origin }) => origin);
  if (rows.length === 0) return { title, blocks: [] };
  const bySet = groupBy(keptOrigins(campaign), ({ setId }) => setId);
  const sets = campaign.all(originSets).filter(({ id }) => bySet.has(id));
  return {
    title,
    blocks: [
      ...staleWarning(located.filter(({ isStale }) => isStale).length, located.length),
      ...(located.length > 0 ? pictures(campaign, located) : []),
      ...sets.flatMap((set) => provenance(set, bySet.get(set.id)!)),
      ...table(
        text(
          'Events without an origin, or whose last location failed.',
          'Eventos sin origen, o cuya última localización falló.',
        ),
        rows.filter(({ origin, failure }) => !origin || failure),
        [
          words(common.event, ({ id }) => id),
          words(text('Time (UTC)', 'Hora (UTC)'), ({ timeUs }) => formatTime(timeUs)),
          words(text('Reason', 'Motivo'), ({ failure }) => failure),
        ],
      ),
    ],
  };
}

function pictures(campaign: Campaign, rows: EventRow[]): Block[] {
  const events = locatedEvents(rows);
  const centre = centroid(mainCluster(events));
  const strata = currentModel(campaign)?.layers ?? [];
  const section = (azimuthDeg: number): Picture => ({
    kind: 'section',
    events,
    strata,
    line: { centre, azimuthDeg },
  });
  const counted = (label: Text, unit: string, values: (number | null)[]): Picture => {
    const known = values.filter((value) => value !== null);
    const width = roundStep(Math.max(quantile(known, 0.98) - quantile(known, 0.02), 0.01) / 12);
    return {
      kind: 'plot',
      x: { label, unit },
      y: { label: common.events, integer: true },
      series: [{ label, kind: 'bars', points: histogram(known, width) }],
    };
  };
  return [
    ...figure(
      text(
        'Epicentres and stations. A few remote events may lie outside.',
        'Epicentros y estaciones. Algunos eventos lejanos pueden quedar fuera.',
      ),
      440,
      { kind: 'map', events, stations: campaign.all(stations) },
    ),
    ...figure(
      text(
        'All events, projected from west to east and from south to north.',
        'Todos los eventos, proyectados de oeste a este y de sur a norte.',
      ),
      220,
      section(90),
      section(0),
    ),
    ...figure(
      text('Depths and residuals.', 'Profundidades y residuos.'),
      200,
      counted(
        common.depth,
        'km',
        events.map(({ depthKm }) => depthKm),
      ),
      counted(
        text('RMS', 'RMS'),
        's',
        rows.map(({ origin }) => origin!.rmsS),
      ),
    ),
  ];
}

function provenance(set: OriginSet, members: OriginRecord[]): Block[] {
  const { name, method, createdUs, description = METHOD } = set;
  const title = heading(
    joined([text('Origins', 'Orígenes'), name || formatTime(createdUs, 0)], ': '),
  );
  const count = formatCount(members.length);
  if (!method) {
    const given = text('As the file gave them.', 'Tal como los dio el archivo.');
    return [title, facts([common.events, count], [common.method, given])];
  }
  const phases = formatCount(sum(members.map((origin) => origin.phases ?? 0)));
  const inputs = text(
    `${phases} readings of ${count} events`,
    `${phases} lecturas de ${count} eventos`,
  );
  return [
    title,
    facts(
      [common.method, description],
      [common.inputs, inputs],
      [common.program, `Sootline ${method.programVersion}`],
      ...settingFacts(method.settings, LOCATION_SETTINGS),
    ),
    ...layersBlocks(method.model),
  ];
}

export function bulletinChapter(campaign: Campaign): Chapter {
  const listed = listEvents(campaign).filter(isKept);
  const standings = bulletinStandings(eventStandings(campaign, listed));
  const rows = listed.flatMap((row) => (row.origin ? { ...row, ...row.origin } : []));
  return {
    title: text('Bulletin', 'Boletín'),
    blocks: [
      ...table(
        text('Each event’s preferred origin.', 'El origen preferido de cada evento.'),
        rows,
        [
          words(common.event, ({ id }) => id),
          words(text('Origin time (UTC)', 'Hora de origen (UTC)'), ({ timeUs }) =>
            formatTime(timeUs),
          ),
          figures('Lat.', '°', 4, (one) => one.latitude),
          figures('Lon.', '°', 4, (one) => one.longitude),
          figures(text('Depth', 'Prof.'), 'km', 2, (one) => one.depthKm),
          figures('M', '', 1, (one) => one.magnitude),
          figures('N', '', 0, (one) => one.phases),
          figures(text('Gap', 'Brecha'), '°', 0, (one) => one.gapDeg),
          figures('RMS', 's', 2, (one) => one.rmsS),
          figures('ERH', 'km', 1, (one) => one.erhKm),
          figures('ERZ', 'km', 1, (one) => one.erzKm),
          words(common.quality, (one) => one.quality),
          words(common.state, ({ id }) => stateOf(standings.get(id))),
        ],
      ),
      ...caveatsTable(keptOrigins(campaign)),
    ],
  };
}

export function stateOf(standing?: Standing): Words {
  if (standing?.failure) return text('failed', 'falló');
  if (standing?.stale.includes('origin')) return common.stale;
  return standing?.stale.length ? text('M stale', 'M desactualizada') : '';
}

const MOST_NAMED = 100;

function caveatsTable(origins: OriginRecord[]): Block[] {
  const rows = (Object.keys(caveats) as Caveat[])
    .map((caveat) => ({
      caveat,
      ids: origins.filter((one) => one.caveats.includes(caveat)).map(({ eventId }) => eventId),
    }))
    .filter(({ ids }) => ids.length > 0);
  return table(text('Caveats of those origins.', 'Salvedades de esos orígenes.'), rows, [
    words(text('Caveat', 'Salvedad'), ({ caveat }) => caveats[caveat]),
    words(
      common.events,
      ({ ids }) =>
        ids.slice(0, MOST_NAMED).join(', ') + (ids.length > MOST_NAMED ? `… (${ids.length})` : ''),
    ),
  ]);
}
