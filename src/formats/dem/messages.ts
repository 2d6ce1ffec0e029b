import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

const WARP = 'gdalwarp -t_srs EPSG:4326 -r bilinear FILE out.tif';

const millions = (cells: number): number => Math.ceil(cells / 1e6);

export const problems = {
  unknownProjection: (system: Text): Problem =>
    problem(
      'dem-projection',
      `This elevation model is in ${system.en}, which Sootline does not know. It reads longitude and latitude, UTM and Web Mercator, on WGS 84 or a datum within a few metres of it. Convert it with GDAL: ${WARP}`,
      `Este modelo de elevación está en ${system.es}, que Sootline no conoce. Lee longitud y latitud, UTM y Web Mercator, en WGS 84 o un datum a pocos metros de él. Conviértalo con GDAL: ${WARP}`,
    ),
  noProjection: problem(
    'dem-no-projection',
    'This elevation model does not say what its coordinates are. Give it its EPSG code with GDAL: gdal_translate -a_srs EPSG:CODE FILE out.tif',
    'Este modelo de elevación no dice qué coordenadas usa. Asígnele su código EPSG con GDAL: gdal_translate -a_srs EPSG:CODE FILE out.tif',
  ),
  unplaced: problem(
    'dem-unplaced',
    'This seems to be an elevation model, but it does not hold its place on the Earth as a regular grid. A .tfw file beside it is not read. Save it as a GeoTIFF, or use GDAL: gdalwarp FILE out.tif',
    'Parece un modelo de elevación, pero no contiene su posición en la Tierra como una malla regular. Un archivo .tfw a su lado no se lee. Guárdelo como GeoTIFF, o use GDAL: gdalwarp FILE out.tif',
  ),
  offTheEarth: problem(
    'dem-off-the-earth',
    'Its corners do not lie where its coordinate system reaches, so that system is probably the wrong one. Give it the right EPSG code with GDAL: gdal_translate -a_srs EPSG:CODE FILE out.tif',
    'Sus esquinas quedan fuera del alcance de su sistema de coordenadas, así que este probablemente es erróneo. Asígnele el código EPSG correcto con GDAL: gdal_translate -a_srs EPSG:CODE FILE out.tif',
  ),
  picture: problem(
    'dem-is-a-picture',
    'This GeoTIFF is a picture (in colour, or of 8 bits), not an elevation model. Use the file of heights in metres; Sootline shades it itself.',
    'Este GeoTIFF es una imagen (en color, o de 8 bits), no un modelo de elevación. Use el archivo de alturas en metros; Sootline lo sombrea por sí mismo.',
  ),
  tooLarge(columns: number, rows: number, mostCells: number): Problem {
    const percent = Math.max(1, Math.floor(100 * Math.sqrt(mostCells / (columns * rows))));
    const thin = `gdal_translate -outsize ${percent}% ${percent}% -r average FILE out.tif`;
    return problem(
      'dem-too-large',
      `This elevation model has ${columns} × ${rows} cells, and the limit is ${millions(mostCells)} million for one file. Cut it to the area of study, or thin it with GDAL: ${thin}`,
      `Este modelo de elevación tiene ${columns} × ${rows} celdas, y el límite es de ${millions(mostCells)} millones por archivo. Recórtelo al área de estudio, o redúzcalo con GDAL: ${thin}`,
    );
  },
  damaged: (cause: string): Problem =>
    problem(
      'dem-damaged',
      `This GeoTIFF cannot be read (${cause}). If it is not damaged, write it anew with GDAL: gdal_translate FILE out.tif`,
      `No se puede leer este GeoTIFF (${cause}). Si no está dañado, reescríbalo con GDAL: gdal_translate FILE out.tif`,
    ),
  cutShort: problem(
    'dem-cut-short',
    'This GeoTIFF ends before its heights do. Download or copy it again.',
    'Este GeoTIFF termina antes que sus alturas. Descárguelo o cópielo de nuevo.',
  ),
  noHeights: problem(
    'dem-no-heights',
    'This elevation model has no heights: it is all voids, or only one cell across. Use another tile.',
    'Este modelo de elevación no tiene alturas: todo son vacíos, o mide una sola celda. Use otro mosaico.',
  ),
  notHeights: (valueM: number): Problem =>
    problem(
      'dem-not-heights',
      `Many of its values, such as ${Math.round(valueM)}, are no height on the Earth in metres. If they are in another unit, or mark voids, say so with gdal_translate's -a_scale or -a_nodata.`,
      `Muchos de sus valores, como ${Math.round(valueM)}, no son alturas de la Tierra en metros. Si están en otra unidad, o marcan vacíos, indíquelo con -a_scale o -a_nodata de gdal_translate.`,
    ),
  undeclaredVoids: (count: number): Problem =>
    problem(
      'dem-undeclared-voids',
      `Cells whose value is no height, such as −9999 or a 0 far below the rest, were taken as voids (${count}).`,
      `Las celdas cuyo valor no es una altura, como −9999 o un 0 muy por debajo del resto, se tomaron como vacíos (${count}).`,
    ),
  hgtName: problem(
    'hgt-name',
    'An SRTM tile has its place only in its name, such as N17W094.hgt, and this name gives none. Give it back its own name.',
    'Un mosaico SRTM lleva su posición solo en su nombre, como N17W094.hgt, y este nombre no la da. Devuélvale su nombre original.',
  ),
  hgtSize: (sizeBytes: number): Problem =>
    problem(
      'hgt-size',
      `An SRTM tile holds 2884802 or 25934402 bytes, and this holds ${sizeBytes}. It may be cut short: download it again.`,
      `Un mosaico SRTM contiene 2884802 o 25934402 bytes, y este contiene ${sizeBytes}. Puede estar cortado: descárguelo de nuevo.`,
    ),
  hgtPacked: problem(
    'hgt-packed',
    'This SRTM tile is compressed. Unzip it, and drop the .hgt file.',
    'Este mosaico SRTM está comprimido. Descomprímalo y suelte el archivo .hgt.',
  ),
};

export const systemWords = {
  geographic: text('longitude and latitude', 'longitud y latitud'),
  unnamed: text('a projection of its own', 'una proyección propia'),
};
