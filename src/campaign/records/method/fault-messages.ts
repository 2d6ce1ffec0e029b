import { problem, type Problem } from '#core/problem';
import { totalSeconds, type TimeSpan } from '#core/spans';
import { formatIso } from '#core/time';
import type { Orientation } from '#core/trace';

type Spans = readonly TimeSpan[];

const lengthS = (spans: Spans): number => Number(totalSeconds(spans).toPrecision(2));
const start = (spans: Spans, decimals = 2): string =>
  formatIso(spans[0].fromUs, decimals).slice(11, -1);
const angles = ({ azimuthDeg, dipDeg }: Orientation): string =>
  [azimuthDeg, dipDeg].map((degrees) => `${Number(degrees.toFixed(1))}°`).join(', ');

/** What can be wrong with a window, in the words of every method. */
export const faultProblems = {
  dead: (id: string): Problem =>
    problem(
      'dead-channel',
      `${id} is dead in the window: its samples do not change. Use another channel or record.`,
      `${id} está muerto en la ventana: sus muestras no cambian. Use otro canal u otro registro.`,
    ),
  faint: (id: string, ratio: number): Problem =>
    problem(
      'dead-channel',
      `${id} is left out as dead: it shows ${Number(ratio.toPrecision(2))} times less ground motion than another component. If it is alive, check the gains of both.`,
      `${id} se omite por muerto: muestra ${Number(ratio.toPrecision(2))} veces menos movimiento del suelo que otra componente. Si funciona, revise las ganancias de ambas.`,
    ),
  padding: (id: string, spans: Spans): Problem =>
    problem(
      'padding',
      `${id} is padded for ${lengthS(spans)} s of the window, first at ${start(spans)}: one value or a straight line stands in for the signal. Use a complete record, or another window.`,
      `${id} tiene relleno en ${lengthS(spans)} s de la ventana, a partir de las ${start(spans)}: un valor fijo o una recta sustituye a la señal. Use un registro completo u otra ventana.`,
    ),
  gap: (id: string, spans: Spans): Problem =>
    problem(
      'gap',
      `${id} lacks ${lengthS(spans)} s of the window, first at ${start(spans)}: the record has a gap, starts late or ends early. Use a complete record, or another window.`,
      `A ${id} le faltan ${lengthS(spans)} s de la ventana, a partir de las ${start(spans)}: el registro tiene un hueco, empieza tarde o termina pronto. Use un registro completo u otra ventana.`,
    ),
  clipping: (id: string, spans: Spans): Problem =>
    problem(
      'clipped',
      `${id} is clipped in the window, first at ${start(spans)}. Use another channel, or mark it as not clipped in Records if that is wrong.`,
      `${id} está saturado en la ventana, a partir de las ${start(spans)}. Use otro canal o, si es un error, márquelo como no saturado en Registros.`,
    ),
  spike: (id: string, spans: Spans): Problem =>
    problem(
      'spike',
      `${id} seems to have a spike in the window, at ${start(spans)}. Despike it in Records, and turn the mend down there if it is signal.`,
      `${id} parece tener un pico espurio en la ventana, a las ${start(spans)}. Quite los picos en Registros y, si es señal, rechace ahí la reparación.`,
    ),
  unsure: (id: string, spans: Spans): Problem =>
    problem(
      'tracing-unsure',
      `The tracing of ${id} from paper is unsure for ${lengthS(spans)} s of the window, first at ${start(spans, 1)}. Correct it there.`,
      `El trazado de ${id} en papel es dudoso durante ${lengthS(spans)} s de la ventana, a partir de las ${start(spans, 1)}. Corríjalo ahí.`,
    ),
  twoOrientations: (id: string, filed: Orientation, used: Orientation): Problem =>
    problem(
      'orientations-differ',
      `The azimuth and dip of ${id} are ${angles(filed)} in its file but ${angles(used)} in its response, which is used. Check which is right.`,
      `El acimut y la inclinación de ${id} son ${angles(filed)} en su archivo, pero ${angles(used)} en su respuesta, que es la que se usa. Compruebe cuál es correcto.`,
    ),
};
