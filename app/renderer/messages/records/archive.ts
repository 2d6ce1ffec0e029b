import { counted, text, type Text } from '#core/text';

export const words = {
  noRecords: text('No records yet', 'Aún no hay registros'),
  noRecordsHint: text(
    'Drop files or a folder here: miniSEED, SAC, SEISAN, PC-SUDS, GSE2, ASA, Reftek 130, GCF, EVT, SEG-Y, SEG-2, WIN, SLIST or TSPAIR. A raw dump goes under Cassettes.',
    'Suelte aquí archivos o una carpeta: miniSEED, SAC, SEISAN, PC-SUDS, GSE2, ASA, Reftek 130, GCF, EVT, SEG-Y, SEG-2, WIN, SLIST o TSPAIR. Un volcado en bruto va en Casetes.',
  ),
  sensor: text('Sensor', 'Sensor'),
  start: text('Start (UTC)', 'Inicio (UTC)'),
  from: text('From', 'Desde'),
  length: text('Length', 'Duración'),

  record: text('Record', 'Registro'),
  rate: text('Sampling rate', 'Muestreo'),
  stationHint: text(
    'Changes all the records of this sensor.',
    'Cambia todos los registros de este sensor.',
  ),
  byTime: text('By its time', 'Según su hora'),
  tieHint: text(
    "Type an event's id to tie the record to it whatever its clock says.",
    'Escriba el identificador de un evento para unirle el registro, diga lo que diga su reloj.',
  ),
  clockCorrection: text('Clock correction', 'Corrección de reloj'),
  clockHint: text(
    "Added to the recorder's time. Picks made on the record move with it.",
    'Se suma a la hora del registrador. Las lecturas hechas en el registro se mueven con él.',
  ),
  untrusted: text('No time control: use S−P only', 'Sin control de tiempo: usar solo S−P'),
  remove: text('Remove the records of this file', 'Eliminar los registros de este archivo'),
  removeAll: text('Remove the records of these files', 'Eliminar los registros de estos archivos'),
  isNoise: text('Not an earthquake', 'No es un sismo'),
  clipping: text('Clipping', 'Saturación'),
  bySamples: text('By its samples', 'Según los datos'),
  isClipped: text('Clipped', 'Saturado'),
  notClipped: text('Not clipped', 'No saturado'),

  spikes: text('Spikes and dropouts', 'Picos y pérdidas'),
  threshold: text('Threshold', 'Umbral'),
  thresholdHint: text(
    'A spike jumps out and back by this many times the usual step between samples.',
    'Un pico salta y regresa tantas veces el paso habitual entre muestras.',
  ),
  despike: text('Find and mend', 'Buscar y reparar'),
  despiking: text('Mending spikes', 'Reparando picos'),
  mended: text('Mended', 'Reparado'),
  sampleCount: text('n', 'n'),
  verdict: text('Verdict', 'Veredicto'),
  mendCount: (count: number): Text =>
    count === 0
      ? text('No spikes found', 'No hay picos')
      : counted(
          count,
          text('spike mended', 'pico reparado'),
          text('spikes mended', 'picos reparados'),
        ),
};
