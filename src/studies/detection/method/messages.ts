import { problem, type Problem } from '#core/problem';
import { text } from '#core/text';
import { formatIso, type TimeUs } from '#core/time';

const MOST_LISTED = 6;

function listed(names: readonly string[]): string {
  return names.slice(0, MOST_LISTED).join(', ') + (names.length > MOST_LISTED ? ', …' : '');
}

function lasting(seconds: number): string {
  const [size, unit] = seconds < 120 ? [1, 's'] : seconds < 7200 ? [60, 'min'] : [3600, 'h'];
  const count = seconds / size;
  return `${count < 10 ? Number(count.toPrecision(2)) : Math.round(count)} ${unit}`;
}

const moment = (timeUs: TimeUs): string => formatIso(timeUs, 0).replace('T', ' ').slice(0, -1);

export const actions = {
  search: text('Find events', 'Buscar eventos'),
  picking: text('Picking and associating', 'Leyendo y asociando llegadas'),
  matching: text('Matching templates', 'Correlacionando plantillas'),
  indexing: text('Reading the files', 'Leyendo los archivos'),
  magnitudes: text('Measure ML of all events', 'Medir ML de todos los eventos'),
  associate: text('Associate loose picks', 'Asociar lecturas sueltas'),
  takeBack: text('Take a detection back', 'Recuperar una detección'),
};

export const problems = {
  gap: (name: string, seconds: number, firstUs: TimeUs): Problem =>
    problem(
      'gap',
      `${name}: gaps of ${lasting(seconds)} in all, the first at ${moment(firstUs)}. The rest was searched.`,
      `${name}: huecos de ${lasting(seconds)} en total, el primero en ${moment(firstUs)}. Se buscó en el resto.`,
    ),
  padding: (name: string, seconds: number, firstUs: TimeUs): Problem =>
    problem(
      'padding',
      `${name}: one value or a straight line stands in for ${lasting(seconds)} of signal, first at ${moment(firstUs)}. That was taken as a gap.`,
      `${name}: un valor fijo o una recta sustituye ${lasting(seconds)} de señal, desde ${moment(firstUs)}. Se trató como un hueco.`,
    ),
  dead: (name: string, seconds: number, firstUs: TimeUs): Problem =>
    problem(
      'dead-channel',
      `${name}: dead for ${lasting(seconds)}, from ${moment(firstUs)}. The other channels were searched.`,
      `${name}: muerto durante ${lasting(seconds)}, desde ${moment(firstUs)}. Se buscó en los demás canales.`,
    ),
  unknownStation: (station: string): Problem =>
    problem(
      'unknown-station',
      `Station "${station}" is not in the list of stations for the time of its records, which were left out. Add it, or correct its code or dates.`,
      `La estación "${station}" no figura en la lista de estaciones en las fechas de sus registros, que se omitieron. Añádala, o corrija su código o sus fechas.`,
    ),
  untrustedClock: (station: string): Problem =>
    problem(
      'no-time-control',
      `Records of "${station}" that have no time control were left out. Correct their clock to have them searched.`,
      `Se omitieron los registros de "${station}" sin control de tiempo. Corrija su reloj para buscar en ellos.`,
    ),
  tooSlow: (sensors: readonly string[], leastHz: number): Problem =>
    problem(
      'sampled-too-slowly',
      `Left out for having under ${leastHz} samples a second: ${listed(sensors)}.`,
      `Se omiten por tener menos de ${leastHz} muestras por segundo: ${listed(sensors)}.`,
    ),
  mixedRates: (stationsByHz: readonly (readonly [number, string[]])[]): Problem => {
    const list = stationsByHz.map(([hz, stations]) => `${hz} Hz (${listed(stations)})`).join('; ');
    return problem(
      'mixed-rates',
      `The sampling rates differ: ${list}. Each channel was read at its own.`,
      `Las frecuencias de muestreo difieren: ${list}. Cada canal se leyó con la suya.`,
    );
  },
  nothingToSearch: problem(
    'nothing-to-search',
    'No record can be searched. Give records with time control, from stations that are in the list.',
    'No hay registros en los que buscar. Aporte registros con control de tiempo, de estaciones que figuren en la lista.',
  ),
  noTemplates: problem(
    'no-templates',
    'No event is clear enough to be a template: that takes six picks, at three stations or more, well above the noise.',
    'Ningún evento es tan claro como para servir de plantilla: hacen falta seis lecturas, en tres estaciones o más, muy por encima del ruido.',
  ),
  noResponses: problem(
    'no-responses',
    'ML needs the responses of the instruments. Import them, or type their constants in Records, under Responses.',
    'ML necesita las respuestas de los instrumentos. Impórtelas, o escriba sus constantes en Registros, en Respuestas.',
  ),
  notAJournal: problem(
    'not-a-journal',
    'It is not the progress of a search, and is left as it is. Give --resume another name.',
    'No es el avance de una búsqueda, y se deja como está. Dé otro nombre a --resume.',
  ),
  tooLongToShow: (mostHours: number): Problem =>
    problem(
      'too-long-to-show',
      `That is more than ${mostHours} hours of all the channels together. Show a shorter stretch.`,
      `Son más de ${mostHours} horas entre todos los canales. Muestre un tramo más corto.`,
    ),
};
