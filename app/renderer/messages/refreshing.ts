import { text, type Text } from '#core/text';

export const words = {
  action: text('Bring all up to date…', 'Actualizar todo…'),
  title: text('Bring all up to date', 'Actualizar todo'),
  ticked: text('Bring the ticked up to date', 'Actualizar lo marcado'),
  running: text('Bringing up to date', 'Actualizando'),
  staleCount: (count: string): Text =>
    count === '1'
      ? text('1 stale result', '1 resultado desactualizado')
      : text(`${count} stale results`, `${count} resultados desactualizados`),
  hint: text(
    'The inputs of these results have changed. They are computed again in this order, with what rests on them. One undo takes it all back.',
    'Cambiaron los datos de estos resultados. Se recalculan en este orden, con lo que depende de ellos. Basta deshacer una vez para revertirlo.',
  ),
  kindNotes: {
    tracings: text('Can take minutes.', 'Puede tardar minutos.'),
    inversions: text(
      'Can take minutes. Each run is replaced by the new one.',
      'Puede tardar minutos. Cada ejecución se sustituye por la nueva.',
    ),
  } as Partial<Record<string, Text>>,
  nothingStale: text('Every result is up to date.', 'Todos los resultados están actualizados.'),
  done: text('Brought up to date', 'Actualizados'),
  stillStale: text('Still stale', 'Siguen desactualizados'),
  restsOnSkipped: text(
    'A result stays stale while something that it rests on is stale.',
    'Un resultado sigue desactualizado mientras lo esté algo de lo que depende.',
  ),
  stop: text('Stop', 'Detener'),
  stopped: text(
    'Stopped. The kinds that had finished are kept.',
    'Detenido. Se conservan los tipos que ya habían terminado.',
  ),
  finished: (count: number, staleCount: number): Text =>
    staleCount === 0
      ? text(`Results brought up to date: ${count}.`, `Resultados actualizados: ${count}.`)
      : text(
          `Results brought up to date: ${count}. Still stale: ${staleCount}.`,
          `Resultados actualizados: ${count}. Siguen desactualizados: ${staleCount}.`,
        ),
  details: text('Details', 'Detalles'),
};
