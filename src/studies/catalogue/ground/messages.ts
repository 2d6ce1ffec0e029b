import type { GridBounds } from '#core/elevation';
import { wrapLongitude, type Epicentre } from '#core/geodesy';
import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';
import { formatNumber, formatSignificant } from '#figures/figures';

const northward = (degrees: number): string =>
  `${formatNumber(Math.abs(degrees), 2)}°${degrees < 0 ? 'S' : 'N'}`;

function eastward(degrees: number, west: 'W' | 'O'): string {
  const wrapped = wrapLongitude(degrees);
  return `${formatNumber(Math.abs(wrapped), 2)}°${wrapped < 0 ? west : 'E'}`;
}

export const actions = {
  configure: text('Change what the maps show', 'Cambiar lo que muestran los mapas'),
  editPlaces: text('Change your places', 'Cambiar los lugares propios'),
  showRelief: text('Show relief', 'Mostrar el relieve'),
  hideRelief: text('Hide relief', 'Ocultar el relieve'),
  removeTile: (name: string): Text =>
    text(`Delete the elevation model ${name}`, `Eliminar el modelo de elevación ${name}`),
};

export const reliefWords = {
  format: (name: string): Text =>
    text(`Elevation model (${name})`, `Modelo de elevación (${name})`),
  cells(columns: number, rows: number, cellM: number, system: Text): Text {
    const size = `${formatSignificant(cellM, 2)} m`;
    return text(
      `${columns} × ${rows} cells of ${size} in ${system.en}`,
      `${columns} × ${rows} celdas de ${size} en ${system.es}`,
    );
  },
  bounds: ({ west, east, south, north }: GridBounds): Text =>
    text(
      `${northward(south)} to ${northward(north)}, ${eastward(west, 'W')} to ${eastward(east, 'W')}`,
      `de ${northward(south)} a ${northward(north)}, de ${eastward(west, 'O')} a ${eastward(east, 'O')}`,
    ),
  heights(lowestM: number, highestM: number): Text {
    const [low, high] = [lowestM, highestM].map((heightM) => formatNumber(heightM, 0));
    return text(`heights from ${low} to ${high} m`, `alturas de ${low} a ${high} m`);
  },
  voids(share: number): Text {
    const percent = share < 0.001 ? '< 0.1' : formatSignificant(100 * share, 2);
    return text(`${percent}% voids`, `${percent} % de vacíos`);
  },
};

export const problems = {
  offTheMap: (gapKm: number, { latitude, longitude }: Epicentre): Problem =>
    problem(
      'dem-off-the-map',
      `It is off the map: ${Math.round(gapKm)} km from the nearest station or event. The campaign lies around ${northward(latitude)}, ${eastward(longitude, 'W')}. Check that it is the right tile, and its UTM zone if it has one.`,
      `Queda fuera del mapa: a ${Math.round(gapKm)} km de la estación o el evento más cercano. La campaña está en torno a ${northward(latitude)}, ${eastward(longitude, 'O')}. Compruebe que es el mosaico correcto, y su zona UTM si la tiene.`,
    ),
  tileLost: problem(
    'dem-lost',
    "The campaign's copy of this elevation model is missing. Drop the file again, or hide it under Map layers.",
    'Falta la copia de este modelo de elevación en la campaña. Suelte el archivo de nuevo, u ocúltelo en Capas del mapa.',
  ),
};
