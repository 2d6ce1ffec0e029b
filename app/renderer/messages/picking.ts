import { text } from '#core/text';

export const words = {
  picking: text('Picking', 'Lectura de fases'),
  place: {
    P: text('Pick P at the pointer', 'Marcar P en el puntero'),
    S: text('Pick S at the pointer', 'Marcar S en el puntero'),
    Sp: text('Pick Sp at the pointer', 'Marcar Sp en el puntero'),
    coda: text('Mark the end of the coda', 'Marcar el final de la coda'),
    amplitude: text('Measure the amplitude at the pointer', 'Medir la amplitud en el puntero'),
  },
  placeAs: (name: string) => text(`Pick ${name}`, `Marcar ${name}`),
  weight: (code: number) => text(`Give the pick weight ${code}`, `Dar peso ${code} a la lectura`),
  up: text('First motion up', 'Primer movimiento hacia arriba'),
  down: text('First motion down', 'Primer movimiento hacia abajo'),
  onset: text('Impulsive, emergent or neither', 'Impulsivo, emergente o ninguno'),
  earlier: text('Move the pick one step earlier', 'Adelantar la lectura un paso'),
  later: text('Move the pick one step later', 'Retrasar la lectura un paso'),
  muchEarlier: text('Move the pick ten steps earlier', 'Adelantar la lectura diez pasos'),
  muchLater: text('Move the pick ten steps later', 'Retrasar la lectura diez pasos'),
  exclude: text('Exclude the pick, or use it again', 'Excluir la lectura, o volver a usarla'),
  remove: text('Remove the pick', 'Eliminar la lectura'),
};
