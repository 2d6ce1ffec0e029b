import { problem } from '#core/problem';
import { text } from '#core/text';
import { codaWords } from '#studies/coda/figures/words';
import { measuring } from '../../messages/measuring';

export const words = {
  ...measuring,
  ...codaWords,
  paths: text('Paths', 'Trayectos'),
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
    "Aki and Chouet's window starts at this many S travel times. Sato's starts at S.",
    'La ventana de Aki y Chouet empieza a tantos tiempos de viaje de la S. La de Sato empieza en la S.',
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
  sampled: text('What the codas have sampled', 'Lo que muestrearon las codas'),
  againstTime: text('Against time', 'Frente al tiempo'),
  againstWindow: text('Against window', 'Frente a la ventana'),
  usedFits: text('Fits of quality A and B', 'Ajustes de calidad A y B'),
};

export const problems = {
  badList: (most: number) =>
    problem(
      'bad-list',
      `Type up to ${most} numbers above zero, with spaces between them, such as 12 15 20.`,
      `Escriba hasta ${most} números mayores que cero, separados por espacios, como 12 15 20.`,
    ),
};
