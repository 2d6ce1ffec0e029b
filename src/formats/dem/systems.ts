import proj4 from 'proj4';
import { InputError } from '#core/problem';
import { verbatim, type Text } from '#core/text';
import { problems, systemWords } from './messages';

type Pair = [number, number];

/** Without a `projection`, a file's coordinates are longitude and latitude. */
export type System = Readonly<{
  name: Text;
  projection?: { forward(degrees: Pair): Pair; inverse(metres: Pair): Pair };
}>;

export type GeoKeys = Readonly<Record<string, unknown>>;

const USER_DEFINED = 32767;
const [PROJECTED, GEOGRAPHIC] = [1, 2];
const [METRE, DEGREES] = [9001, [9102, 9122]];
const WEB_MERCATOR = 3857;
const GRS80_RADIUS_M = 6_378_137;

/** EPSG's codes for WGS 84, and for the datums that lie within a few metres of it. */
const NEAR_WGS84 = new Set([
  4326, 4979, 4269, 6318, 4617, 4152, 4258, 4674, 4170, 4483, 6365, 4283, 7844, 4167, 4612, 6668,
  4490, 4686, 5360, 5365,
]);

/** Runs of EPSG's codes for UTM on those datums: the first code, its zone, the last zone. */
const UTM_RUNS: readonly [code: number, zone: number, lastZone: number, side: 'N' | 'S'][] = [
  [32601, 1, 60, 'N'], // WGS 84
  [32701, 1, 60, 'S'],
  [16001, 1, 60, 'N'], // The projection alone
  [16101, 1, 60, 'S'],
  [26901, 1, 23, 'N'], // NAD83
  [6330, 1, 19, 'N'], // NAD83(2011)
  [25828, 28, 38, 'N'], // ETRS89
  [31965, 11, 22, 'N'], // SIRGAS 2000
  [31977, 17, 25, 'S'],
  [4484, 11, 16, 'N'], // Mexico ITRF92
  [6366, 11, 16, 'N'], // Mexico ITRF2008
  [28348, 48, 58, 'S'], // GDA94
  [7846, 46, 59, 'S'], // GDA2020
  [3097, 51, 55, 'N'], // JGD2000
  [6688, 51, 55, 'N'], // JGD2011
];

/** Refuses an older datum too, which would put the ground some hundreds of metres out. */
export function systemOf(keys: GeoKeys): System {
  const projected = codeOf(keys.ProjectedCSTypeGeoKey);
  const geographic = codeOf(keys.GeographicTypeGeoKey);
  const model = keys.GTModelTypeGeoKey ?? (projected ? PROJECTED : geographic && GEOGRAPHIC);
  const cited = [keys.PCSCitationGeoKey, keys.GTCitationGeoKey, keys.GeogCitationGeoKey].find(
    (citation) => typeof citation === 'string',
  );
  if (!model && !cited) throw new InputError(problems.noProjection);
  const found = model === GEOGRAPHIC ? geographicSystem(keys) : projectedSystem(keys);
  if (found) return found;
  const code = model === GEOGRAPHIC ? geographic : projected;
  const title = cited
    ?.split('|')[0]
    .replace(/^.*Name = /, '')
    .slice(0, 80);
  const isNamed = title && !/^(unknown|unnamed)/i.test(title);
  const name = [isNamed && `"${title}"`, code && `EPSG:${code}`].filter(Boolean).join(', ');
  throw new InputError(problems.unknownProjection(name ? verbatim(name) : systemWords.unnamed));
}

function codeOf(key: unknown): number | undefined {
  return typeof key === 'number' && key > 0 && key !== USER_DEFINED ? key : undefined;
}

function isNearWgs84(keys: GeoKeys): boolean {
  const code = codeOf(keys.GeographicTypeGeoKey);
  if (code) return NEAR_WGS84.has(code);
  if (keys.GeogPrimeMeridianLongGeoKey) return false;
  // A datum's code is its geographic system's plus 2000.
  const datum = codeOf(keys.GeogGeodeticDatumGeoKey);
  if (datum && NEAR_WGS84.has(datum - 2000)) return true;
  const shiftM = Array.from((keys.GeogTOWGS84GeoKey ?? []) as ArrayLike<number>).slice(0, 3);
  return keys.GeogSemiMajorAxisGeoKey === GRS80_RADIUS_M && !datum && Math.hypot(...shiftM) < 5;
}

function geographicSystem(keys: GeoKeys): System | null {
  const unit = codeOf(keys.GeogAngularUnitsGeoKey);
  return isNearWgs84(keys) && (!unit || DEGREES.includes(unit))
    ? { name: systemWords.geographic }
    : null;
}

function projectedSystem(keys: GeoKeys): System | null {
  if ((keys.ProjLinearUnitsGeoKey ?? METRE) !== METRE) return null;
  const code =
    codeOf(keys.ProjectedCSTypeGeoKey) ??
    (isNearWgs84(keys) ? codeOf(keys.ProjectionGeoKey) : 0) ??
    0;
  if (code === WEB_MERCATOR)
    return { name: verbatim('Web Mercator'), projection: proj4('EPSG:3857') };
  for (const [first, firstZone, lastZone, side] of UTM_RUNS) {
    const zone = firstZone + code - first;
    if (zone < firstZone || zone > lastZone) continue;
    const definition = `+proj=utm +zone=${zone} ${side === 'S' ? '+south' : ''} +datum=WGS84`;
    return { name: verbatim(`UTM ${zone}${side}`), projection: proj4(definition) };
  }
  return null;
}
