import {
  common,
  facts,
  figure,
  figures,
  joined,
  settingFacts,
  staleWarning,
  table,
  warnings,
  words,
} from '#campaign/report/blocks';
import { centroid, type Position } from '#core/geodesy';
import { groupBy } from '#core/lists';
import { median } from '#core/statistics';
import { text } from '#core/text';
import type { Block, Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { KIND_NAMES, SETTING_NAMES, words as names } from './figures/messages';
import { misfitPlot, stageEnds } from './figures/misfit';
import { acrossStrikeDeg } from './figures/strike';
import { METHOD, TITLE } from './messages';
import { KINDS } from './method/differences';
import type { Iteration } from './method/solver';
import { relocationOf, type RelocatedEvent } from './results';

const MOST_WARNINGS = 10;
const SETTINGS = {
  ...SETTING_NAMES,
  maxSeparationKm: joined([SETTING_NAMES.maxSeparationKm, '(km)'], ' '),
  lowHz: joined([SETTING_NAMES.lowHz, '(Hz)'], ' '),
  highHz: joined([SETTING_NAMES.highHz, '(Hz)'], ' '),
};

export function relocationChapter(campaign: Campaign): Chapter {
  const found = relocationOf(campaign);
  if (!found) return { title: TITLE, blocks: [] };
  const { events, iterations, adopted } = found;
  const placed = events.filter(({ origin }) => origin);
  const clusters = [...groupBy(placed, ({ cluster }) => cluster!)].sort(([a], [b]) => a - b);
  const medianM = (own: RelocatedEvent[], error: 'erhKm' | 'erzKm'): number | null =>
    1000 * median(own.flatMap(({ origin }) => origin![error] ?? [])) || null;
  return {
    title: TITLE,
    blocks: [
      ...staleWarning(found.isStale ? events.length : 0, events.length),
      facts(
        [common.method, METHOD],
        [
          common.events,
          text(
            `${placed.length} of ${events.length} relocated; ${adopted} adopted as the preferred origin`,
            `${placed.length} de ${events.length} relocalizados; ${adopted} adoptados como origen preferido`,
          ),
        ],
        [common.program, `Sootline ${found.programVersion}`],
        ...settingFacts(found.settings, SETTINGS),
      ),
      ...warnings(found.warnings.slice(0, MOST_WARNINGS)),
      ...(clusters.length > 0 ? beforeAndAfter(clusters[0][1]) : []),
      ...table(
        text('The clusters, with median errors.', 'Los grupos, con sus errores medianos.'),
        clusters,
        [
          figures(names.cluster, '', 0, ([number]) => number),
          figures(common.events, '', 0, ([, own]) => own.length),
          figures('ERH', 'm', 0, ([, own]) => medianM(own, 'erhKm')),
          figures('ERZ', 'm', 0, ([, own]) => medianM(own, 'erzKm')),
        ],
      ),
      ...figure(
        text('The misfit of the times in use.', 'El desajuste de los tiempos en uso.'),
        220,
        {
          kind: 'plot',
          ...misfitPlot(iterations),
        },
      ),
      ...table(text('The end of each stage.', 'El final de cada etapa.'), stageEnds(iterations), [
        figures(names.stage, '', 0, ({ stage }) => stage),
        words(names.leader, ({ leader }) => KIND_NAMES[leader]),
        ...KINDS.flatMap((kind) => [
          figures<Iteration>(KIND_NAMES[kind], '', 0, ({ misfits }) => misfits[kind]?.used),
          figures<Iteration>(names.rmsOf[kind], 's', 4, ({ misfits }) => misfits[kind]?.rmsS),
        ]),
        figures(names.condition, '', 0, ({ condition }) => condition),
      ]),
      ...table(
        text('Events that were not relocated.', 'Eventos que no se relocalizaron.'),
        events.filter(({ problem }) => problem),
        [words(common.event, ({ id }) => id), words(names.reason, ({ problem }) => problem?.text)],
      ),
    ],
  };
}

function beforeAndAfter(cluster: readonly RelocatedEvent[]): Block[] {
  const [before, after] = (['start', 'origin'] as const).map((which) =>
    cluster.map((event): Position & { id: string } => ({ id: event.id, ...event[which]! })),
  );
  const fitTo = [...before, ...after];
  const line = { centre: centroid(after), azimuthDeg: acrossStrikeDeg(after) };
  return [
    ...figure(
      text('The largest cluster, before and after.', 'El grupo mayor, antes y después.'),
      300,
      ...[before, after].map((events) => ({ kind: 'map' as const, events, stations: [], fitTo })),
    ),
    ...figure(
      text(
        `The same, in a section towards ${line.azimuthDeg}°, across its strike.`,
        `Lo mismo, en una sección hacia ${line.azimuthDeg}°, transversal a su rumbo.`,
      ),
      260,
      ...[before, after].map((events) => ({ kind: 'section' as const, events, line, strata: [] })),
    ),
  ];
}
