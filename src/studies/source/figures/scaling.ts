import { groupBy } from '#core/lists';
import { clamp, extent } from '#core/statistics';
import { joinTexts, text, verbatim, type Text } from '#core/text';
import { formatSignificant } from '#figures/figures';
import { colours } from '#figures/look';
import { histogram, type PlotContent, type Series } from '#figures/plot-content';
import { momentAtStressDropNm, type SourceSize } from '../method/parameters';
import { byZone, type NamedEvents, type SizePoint } from '../method/size-groups';
import type { Units } from './plots';
import { sourceWords as words } from './words';

export type ScalingPoint = SizePoint &
  Readonly<{ label: string; isPaper?: boolean; isCornerPoorlyBound?: boolean }>;

type Choices = Readonly<{
  /** What a point is: an event, or a spectrum. */
  label: Text;
  zones?: readonly NamedEvents[];
  selectedId?: string | null;
}>;

const ZONE_SHAPES = ['circle', 'triangle', 'rectRot'] as const;
/** Beyond this many, points are drawn smaller. */
const FEW_POINTS = 60;
/** To the right of the lines, as a share of their width. */
const LABEL_ROOM = 0.26;

/** Moment against radius, over lines of equal stress drop a decade apart. A poorly bound point is hollow. */
export function scalingPlot(
  points: readonly ScalingPoint[],
  units: Units,
  { label, zones = [], selectedId = null }: Choices,
): PlotContent {
  const [radii, moments, drops] = (['radiusM', 'momentNm', 'stressDropMpa'] as const).map((field) =>
    extent(points.map((point) => point[field])),
  );
  const [fromM, toM] = [radii[0] / 1.3, radii[1] * 1.3];
  const topNm = moments[1] * 2.5;
  const first = Math.round(Math.log10(drops[0]));
  const decades = points.length > 0 ? Math.max(1, Math.round(Math.log10(drops[1])) - first) + 1 : 0;
  const { series: palette, accent, muted } = colours();
  const lines = Array.from({ length: decades }, (_, index): Series => {
    const dropMpa = 10 ** (first + index);
    // It ends inside the frame, so that its label can follow it.
    const endM = clamp(Math.cbrt(topNm / momentAtStressDropNm(1, dropMpa)), fromM, toM);
    return {
      label: verbatim(`${formatSignificant(dropMpa * units.perMpa, 1)} ${units.stress}`),
      kind: 'line',
      dashed: true,
      width: 0.8,
      colour: muted,
      isLabelled: true,
      inLegend: false,
      points: [fromM, endM].map((x) => ({ x, y: units.perNm * momentAtStressDropNm(x, dropMpa) })),
    };
  });
  const zoned = byZone(points, zones);
  const inZones = new Set(zoned.flatMap((zone) => zone.points));
  const groups = [
    ...zoned.map((zone, at) => ({
      ...zone,
      label: verbatim(zone.name),
      colour: palette[at % palette.length],
      shape: ZONE_SHAPES[at % ZONE_SHAPES.length],
    })),
    {
      points: points.filter((point) => !inZones.has(point)),
      label: zoned.length > 0 ? words.inNoZone : label,
      colour: zoned.length > 0 ? muted : accent,
      shape: 'circle' as const,
    },
  ];
  const dots = groups.flatMap((group) =>
    [...groupBy(group.points, ({ isPaper }) => !!isPaper)].map(([isPaper, own]): Series => ({
      label: isPaper ? joinTexts([group.label, words.paper], ', ') : group.label,
      shape: isPaper ? 'rect' : group.shape,
      kind: 'scatter',
      colour: group.colour,
      size: points.length > FEW_POINTS ? 2.6 : 4,
      points: own.map((point) => ({
        x: point.radiusM,
        y: point.momentNm * units.perNm,
        key: point.eventId,
        label: point.label,
        hollow: point.isCornerPoorlyBound,
        selected: point.eventId === selectedId,
      })),
    })),
  );
  return {
    x: {
      label: words.radius,
      unit: 'm',
      scale: 'log',
      min: fromM,
      max: toM * (toM / fromM) ** LABEL_ROOM,
    },
    y: {
      label: words.moment,
      unit: units.moment,
      scale: 'log',
      min: (units.perNm * moments[0]) / 4,
      max: units.perNm * topNm * 2,
    },
    series: [...lines, ...dots],
    notes: [
      words.model,
      text(
        `${label.en.toLowerCase()}: ${points.length}`,
        `${label.es.toLowerCase()}: ${points.length}`,
      ),
      ...(points.some((point) => point.isCornerPoorlyBound) ? [words.hollowPoints] : []),
    ],
  };
}

/** Of the logarithms of moment, radius and stress drop. */
export function sizeHistograms(
  sizes: readonly SourceSize[],
  units: Units,
  counted: Text,
): PlotContent[] {
  const quantities = [
    {
      label: words.moment,
      unit: units.moment,
      step: 0.25,
      of: (size: SourceSize) => size.momentNm * units.perNm,
    },
    { label: words.radius, unit: 'm', step: 0.1, of: (size: SourceSize) => size.radiusM },
    {
      label: words.stressDrop,
      unit: units.stress,
      step: 0.2,
      of: (size: SourceSize) => size.stressDropMpa * units.perMpa,
    },
  ];
  return quantities.map(({ label, unit, step, of }) => ({
    x: { label: joinTexts([verbatim('log₁₀'), label]), unit },
    y: { label: counted, integer: true, min: 0 },
    series: [
      {
        label,
        kind: 'bars',
        colour: colours().accent,
        points: histogram(
          sizes.map((size) => Math.log10(of(size))),
          step,
        ),
      },
    ],
  }));
}
