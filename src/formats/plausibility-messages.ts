import { problem, type Problem } from '#core/problem';
import { quoted, shortList } from './table/messages';

/** A doubt about some stations, events or layers, whose names follow it. */
function listing(code: string, en: [string, string], es: [string, string]) {
  return (names: string[]): Problem =>
    problem(
      code,
      `${en[0]}: ${shortList(names.map(quoted))}. ${en[1]}`,
      `${es[0]}: ${shortList(names.map(quoted))}. ${es[1]}`,
    );
}

const CHECK_SIGNS = {
  en: 'Check the signs, which are negative south and west, and the order of latitude and longitude.',
  es: 'Revise los signos, negativos al sur y al oeste, y el orden de latitud y longitud.',
};

export const doubts = {
  lowHeights: (limitM: number) =>
    problem(
      'low-heights',
      `Every elevation is under ${limitM} m, so the heights look like km. They were read as metres. If they are km, name the column elevation_km, or write them in metres.`,
      `Todas las elevaciones son menores de ${limitM} m, así que parecen km. Se leyeron como metros. Si son km, llame elevation_km a la columna, o escríbalas en metros.`,
    ),
  stationsMirrored: listing(
    'station-astray',
    ['Stations that lie far from all the others', CHECK_SIGNS.en],
    ['Estaciones que quedan lejos de todas las demás', CHECK_SIGNS.es],
  ),
  eventsMirrored: listing(
    'event-astray',
    ['Events that lie far from all the others', CHECK_SIGNS.en],
    ['Eventos que quedan lejos de todos los demás', CHECK_SIGNS.es],
  ),
  networkMirrored: (awayKm: number) =>
    problem(
      'network-mirrored',
      `The events lie some ${awayKm} km from the stations, and their mirror image lies among them. ${CHECK_SIGNS.en}`,
      `Los eventos quedan a unos ${awayKm} km de las estaciones, y su imagen en espejo queda entre ellas. ${CHECK_SIGNS.es}`,
    ),
  longDelays: (limitS: number) =>
    listing(
      'long-delay',
      [`Stations with a P delay of over ${limitS} s`, 'Check its unit and its columns.'],
      [`Estaciones con un retardo P de más de ${limitS} s`, 'Revise su unidad y sus columnas.'],
    ),
  endsFirst: listing(
    'ends-first',
    ['Stations that end before they begin, and so are never used', 'Correct their dates.'],
    ['Estaciones que terminan antes de empezar, y por eso nunca se usan', 'Corrija sus fechas.'],
  ),
  largeRms: (limitS: number) =>
    listing(
      'large-rms',
      [`Events with an RMS of over ${limitS} s`, 'Check that the values are in their columns.'],
      [
        `Eventos con un RMS de más de ${limitS} s`,
        'Compruebe que los valores estén en sus columnas.',
      ],
    ),
  hugeMagnitude: listing(
    'huge-magnitude',
    ['Events with a magnitude beyond any on record', 'If it stands for none, leave it empty.'],
    ['Eventos con una magnitud fuera de todo registro', 'Si significa que no hay, déjela vacía.'],
  ),
  zeroMagnitude: listing(
    'zero-magnitude',
    [
      'Events with a magnitude of 0 beside a far greater one',
      'If 0 stands for none, leave it empty.',
    ],
    [
      'Eventos con una magnitud de 0 junto a otra mucho mayor',
      'Si 0 significa que no hay, déjela vacía.',
    ],
  ),
  oddDate: listing(
    'odd-date',
    [
      'Events in the future, or on the day from which a spreadsheet counts',
      'Check their dates, and the century of two-digit years.',
    ],
    [
      'Eventos en el futuro, o en el día desde el que cuenta una hoja de cálculo',
      'Revise sus fechas, y el siglo de los años de dos cifras.',
    ],
  ),
  scattered: listing(
    'scattered-readings',
    [
      'Events with readings hours apart, or well before their origin',
      'Check the dates, the time zone, and that no two events share an id.',
    ],
    [
      'Eventos con lecturas separadas por horas, o muy anteriores a su origen',
      'Revise las fechas, la zona horaria y que no haya dos eventos con el mismo identificador.',
    ],
  ),
  aloft: problem(
    'all-aloft',
    'Every depth is negative, which puts the events above sea level. If they lie below it, change the signs.',
    'Todas las profundidades son negativas, lo que sitúa los eventos sobre el nivel del mar. Si están por debajo, cambie los signos.',
  ),
  allUnused: problem(
    'all-unused',
    'Every reading has weight code 4, so none will be used. Check the weights: 0 is the best code.',
    'Todas las lecturas tienen código de peso 4, así que no se usará ninguna. Revise los pesos: 0 es el mejor código.',
  ),
  lowVpVs: (limit: number) =>
    listing(
      'low-vp-vs',
      [`Tops (km) of layers with a Vp/Vs under ${limit}, which rock hardly has`, 'Check their Vs.'],
      [`Techos (km) de capas con Vp/Vs menor de ${limit}, raro en una roca`, 'Revise su Vs.'],
    ),
};
