import { wrapLongitude } from '#core/geodesy';
import { roundTo } from '#core/statistics';
import { words } from './messages';
import { formatSignificant } from '../figures';
import { colours, look, t } from '../look';
import { northingOf, type MapFrame } from './frame';
import type { Geography } from './geography';
import type { Outline } from './outline';
import { multiples, roundStep, type Layer } from './layer';
import { traceLine, type Pen, type Style } from '../pen';

const SEA = { light: '#e2edf2', dark: '#0f1b23' };
const GRATICULE_GAP_PX = 210;
const LONGEST_BAR_PX = 120;

/** Sea, land, borders and the lines of the graticule: what lies under the data. */
export function groundLayer(geography: Geography | null): Layer {
  return {
    draw(pen, frame) {
      const { surface, line, muted } = colours();
      const outline = (style: Style, parts: Outline[] = []): void =>
        pen.shape(style, (path) => parts.forEach((part) => part.trace(path, frame)));
      const sea = look().isDark ? SEA.dark : SEA.light;
      pen.shape({ fill: geography ? sea : surface }, (path) =>
        path.rect(0, 0, frame.width, frame.height),
      );
      outline({ fill: surface }, geography?.land);
      outline({ stroke: line }, geography?.coasts);
      outline({ stroke: line, dashPx: [5, 3] }, geography?.borders);
      const { meridians, parallels } = graticuleOf(frame);
      pen.shape({ stroke: muted, opacity: 0.16 }, (path) => {
        for (const { x } of meridians)
          traceLine(path, [
            { x, y: 0 },
            { x, y: frame.height },
          ]);
        for (const { y } of parallels)
          traceLine(path, [
            { x: 0, y },
            { x: frame.width, y },
          ]);
      });
    },
  };
}

/** The graticule's labels, the scale and north: what lies over the data. */
export const marginLayer: Layer = {
  draw(pen, frame) {
    const { muted, surface } = colours();
    const lettering = { colour: muted, halo: surface };
    const { meridians, parallels } = graticuleOf(frame);
    for (const { x, label } of meridians) {
      if (x < 28 || x > frame.width - 28) continue;
      pen.write(label, { x, y: frame.height - 9 }, { ...lettering, align: 'center' });
    }
    for (const { y, label } of parallels) {
      if (y > 10 && y < frame.height - 24) pen.write(label, { x: 5, y }, lettering);
    }
    drawScaleAndNorth(pen, frame);
  },
};

type Graticule = Readonly<{
  meridians: { x: number; label: string }[];
  parallels: { y: number; label: string }[];
}>;

function graticuleOf(frame: MapFrame): Graticule {
  const { centre, pxPerDeg } = frame.view;
  const halfSpanDeg = frame.width / 2 / pxPerDeg;
  const [north, south] = [0, frame.height].map((y) => frame.placeOf({ x: 0, y }).latitude);
  const stepOf = (limitDeg: number): number => (limitDeg >= 30 ? 30 : roundStep(limitDeg));
  const longitudes = multiples(
    stepOf(GRATICULE_GAP_PX / pxPerDeg),
    centre.longitude - halfSpanDeg,
    centre.longitude + halfSpanDeg,
  );
  const latitudeStep = stepOf((GRATICULE_GAP_PX * (north - south)) / frame.height);
  return {
    meridians: longitudes.map((longitude) => ({
      x: frame.xOf(longitude),
      label: degrees(wrapLongitude(longitude), 'E', t(words.west)),
    })),
    parallels: multiples(latitudeStep, south, north).map((latitude) => ({
      y: frame.yOfNorthing(northingOf(latitude)),
      label: degrees(latitude, 'N', 'S'),
    })),
  };
}

function degrees(signed: number, positive: string, negative: string): string {
  const size = roundTo(Math.abs(signed), 6);
  return `${size}°${size % 180 === 0 ? '' : signed > 0 ? positive : negative}`;
}

/** The scale is true at the middle of the view. */
function drawScaleAndNorth(pen: Pen, frame: MapFrame): void {
  const { text, surface } = colours();
  const lettering = { colour: text, halo: surface, align: 'center' } as const;
  const lengthKm = roundStep(LONGEST_BAR_PX / frame.pxPerKm());
  const [right, y] = [frame.width - 44, frame.height - 28];
  const left = right - lengthKm * frame.pxPerKm();
  pen.shape({ stroke: text, widthPx: 1.2 }, (path) =>
    traceLine(path, [
      { x: left, y: y - 4 },
      { x: left, y },
      { x: right, y },
      { x: right, y: y - 4 },
    ]),
  );
  pen.write(`${formatSignificant(lengthKm)} km`, { x: (left + right) / 2, y: y - 10 }, lettering);
  const x = frame.width - 20;
  const needle = [
    { x, y: y - 16 },
    { x: x + 5, y },
    { x, y: y - 4 },
    { x: x - 5, y },
  ];
  pen.shape({ fill: text }, (path) => traceLine(path, needle, true));
  pen.write('N', { x, y: y - 24 }, { ...lettering, isBold: true });
}
