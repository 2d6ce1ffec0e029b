import { problem, type Problem } from '#core/problem';

export const problems = {
  projected: (system: string): Problem =>
    problem(
      'geojson-projected',
      `Its coordinates are in ${system}, not in degrees on WGS 84. Save it again as EPSG:4326.`,
      `Sus coordenadas están en ${system}, no en grados sobre WGS 84. Guárdelo de nuevo como EPSG:4326.`,
    ),
  notDegrees: (feature: number, x: number, y: number): Problem =>
    problem(
      'geojson-not-degrees',
      `Feature ${feature} has the position [${x}, ${y}], which is not a longitude and then a latitude. Check their order, or save it again as EPSG:4326.`,
      `El elemento ${feature} tiene la posición [${x}, ${y}], que no es una longitud seguida de una latitud. Revise su orden, o guárdelo de nuevo como EPSG:4326.`,
    ),
  tooMany: (most: number): Problem =>
    problem(
      'geojson-too-detailed',
      `It has more than ${most} vertices. Clip it to the region of the campaign, or simplify it.`,
      `Tiene más de ${most} vértices. Recórtelo a la región de la campaña, o simplifíquelo.`,
    ),
  nothing: problem(
    'geojson-empty',
    'It holds no point, line or polygon. Check that the layer was not empty when it was saved.',
    'No contiene ningún punto, línea ni polígono. Compruebe que la capa no estaba vacía al guardarla.',
  ),
  noGeometry: (count: number): Problem =>
    problem(
      'geojson-no-geometry',
      `Features with no geometry are left out: ${count}.`,
      `Se omiten los elementos sin geometría: ${count}.`,
    ),
};
