import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const layerWords = {
  title: text('Map layers', 'Capas del mapa'),
  open: text('Map layers…', 'Capas del mapa…'),
  addFiles: text('Add files…', 'Añadir archivos…'),
  relief: text('Relief', 'Relieve'),
  noRelief: text(
    'Drop an elevation model, as GeoTIFF or SRTM .hgt. It shades every map, and gives sections their topography.',
    'Suelte un modelo de elevación, en GeoTIFF o .hgt de SRTM. Sombrea todos los mapas y da a las secciones su topografía.',
  ),
  allTiles: text('All tiles', 'Todos los mosaicos'),
  thinned: (size: string): Text => text(`shown at ${size}`, `se muestra a ${size}`),
  overlays: text('Overlays', 'Capas propias'),
  noOverlays: text(
    'Drop a GeoJSON file of faults, a trench or a crater, and it lies on every map.',
    'Suelte un archivo GeoJSON de fallas, una fosa o un cráter, y aparecerá en todos los mapas.',
  ),
  recolour: (name: string): Text =>
    text(`Change the colour of ${name}`, `Cambiar el color de ${name}`),
  remove: (name: string): Text => text(`Delete ${name}`, `Eliminar ${name}`),
  places: text('Places', 'Lugares'),
  towns: text('Towns, from Natural Earth', 'Poblaciones, de Natural Earth'),
  editPlaces: (count: number): Text =>
    count > 0
      ? text(`Your places (${count})…`, `Lugares propios (${count})…`)
      : text('Add your own places…', 'Añadir lugares propios…'),
  placesHint: text(
    'Type them, or paste them from a spreadsheet. For a sea or a range, which has a name but no symbol, write "no" under Symbol.',
    'Escríbalos, o péguelos de una hoja de cálculo. Para un mar o una sierra, con nombre pero sin símbolo, escriba "no" en Símbolo.',
  ),
  name: terms.name,
  latitude: terms.latitude,
  longitude: terms.longitude,
  symbol: text('Symbol', 'Símbolo'),
  savePlaces: text('Save the places', 'Guardar los lugares'),
  badName: (most: number): Text =>
    text(
      `Give it a name of up to ${most} characters.`,
      `Póngale un nombre de hasta ${most} caracteres.`,
    ),
  badSymbol: text(
    'Write "yes" or "no", or leave it empty.',
    'Escriba "sí" o "no", o déjelo vacío.',
  ),
  tooMany: (most: number): Text =>
    text(`The limit is ${most} places.`, `El límite es de ${most} lugares.`),
};
