import { problem } from '#core/problem';
import { text, type Text } from '#core/text';
import { codaWords } from '#studies/coda/figures/words';
import { measuring } from '../../messages/measuring';

export const words = {
  ...measuring,
  ...codaWords,
  trends: text('Trends', 'Tendencias'),
  bands: text('The channel and its bands', 'El canal y sus bandas'),
  envelopes: text('Envelopes, fits and noise', 'Envolventes, ajustes y ruido'),
  channelFits: text('Q by band and window', 'Q por banda y ventana'),
  allBands: text('All bands', 'Todas las bandas'),
  thisRecord: text('This record', 'Este registro'),
  study: text('Study', 'Estudio'),
  centres: text('Band centres (Hz)', 'Centros de banda (Hz)'),
  windowList: text('Windows (s)', 'Ventanas (s)'),
  width: text('Band width', 'Ancho de banda'),
  startHint: text(
    'The window starts at this many S travel times: usually 1 for Sato, and 2 for Aki and Chouet.',
    'La ventana empieza a tantos tiempos de viaje de la S: suele ser 1 para Sato y 2 para Aki y Chouet.',
  ),
  startDelay: text('Start later by', 'Retrasar el inicio'),
  waves: text('Waves', 'Ondas'),
  wavesHint: text(
    'Body waves spread as 1/t, and surface waves as its square root.',
    'Las ondas de cuerpo se expanden como 1/t, y las superficiales como su raíz cuadrada.',
  ),
  bodyWaves: text('Body', 'De cuerpo'),
  surfaceWaves: text('Surface', 'Superficiales'),
  meansHint: text(
    'Only the steeper fits reach A or B, so in a short window they alone give too low a Q.',
    'Solo los ajustes de mayor pendiente llegan a A o B, así que en una ventana corta dan una Q demasiado baja.',
  ),
  minSnrHint: text(
    'The window ends where the coda sinks to this multiple of the noise before P.',
    'La ventana termina donde la coda baja a este múltiplo del ruido previo a la P.',
  ),
  quantity: text('Quantity', 'Magnitud'),
  quantityHint: text('Paper gives only Q/f.', 'El papel solo da Q/f.'),
  wholeOnly: text('Only windows that were not cut', 'Solo ventanas sin acortar'),
  from: text('From', 'De'),
  cut: text('cut', 'acortada'),
  againstTime: text('Against time', 'Frente al tiempo'),
  againstWindow: text('Against window', 'Frente a la ventana'),
  usedFits: text('Fits in bands', 'Ajustes por bandas'),
  unfiltered: {
    all: text('Q/f on paper, ± error', 'Q/f en papel, ± error'),
    ab: text('Q/f on paper, ± deviation', 'Q/f en papel, ± desviación'),
  },
  unfilteredHint: text(
    'From envelopes and imported tables, which have no bands.',
    'De envolventes y tablas importadas, que no tienen bandas.',
  ),
  usedPaths: text('Paths in that mean', 'Trayectos en esa media'),
  measureAgain: text('Measure them again', 'Volver a medirlos'),
  namedGroup: text('Named group', 'Grupo con nombre'),
  noGroups: text(
    'No path is in a group. Name their groups in Paths.',
    'Ningún trayecto está en un grupo. Nombre sus grupos en Trayectos.',
  ),
  goodPaths: text('Of A and B', 'De A y B'),
  plainMean: text('Their mean', 'Su media'),
  allPaths: text('All paths', 'Todos'),
  onePath: text('This path', 'Este trayecto'),
  shown: text('Ellipses', 'Elipses'),
  unlocated: text(
    'A path needs a located event and a listed station to have an ellipse.',
    'Un trayecto necesita un evento localizado y una estación listada para tener elipse.',
  ),
  choosePath: text(
    'Choose paths to group them or leave them out.',
    'Elija trayectos para agruparlos u omitirlos.',
  ),
  leavePathsOut: (count: number): Text =>
    count === 1
      ? text('Leave out path', 'Omitir trayecto')
      : text(`Leave out ${count} paths`, `Omitir ${count} trayectos`),
  togglePaths: text(
    'Leave the chosen paths out, or take them back',
    'Omitir los trayectos elegidos, o recuperarlos',
  ),
  leaveStationOut: (code: string): Text => text(`Leave out ${code}`, `Omitir ${code}`),
  severalGroups: text('several', 'varios'),
  tableOfQ: text('Table of Q/f', 'Tabla de Q/f'),
  importTable: text('Import a table of Q/f…', 'Importar una tabla de Q/f…'),
  saveTable: text('Save Q/f as a table to import', 'Guardar Q/f como tabla importable'),
  removeImported: text(
    'Remove the chosen imported paths',
    'Quitar los trayectos importados elegidos',
  ),
};

export const problems = {
  badList: (most: number) =>
    problem(
      'bad-list',
      `Type up to ${most} numbers above zero, with spaces between them, such as 12 15 20.`,
      `Escriba hasta ${most} números mayores que cero, separados por espacios, como 12 15 20.`,
    ),
};
