import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const words = {
  from: text('From', 'De'),
  to: text('to', 'a'),
  preferred: text('Preferred origins', 'Orígenes preferidos'),
  sets: text('Sets of origins', 'Conjuntos de orígenes'),
  needTwo: text('Nothing to compare yet', 'Aún no hay nada que comparar'),
  needTwoHint: text(
    'Each relocation is kept as a set of origins. Change the model or the settings, relocate, and see here what moved.',
    'Cada relocalización se guarda como un conjunto de orígenes. Cambie el modelo o los ajustes, relocalice y vea aquí qué se movió.',
  ),
  summary: (both: number, onlyFirst: number, onlySecond: number): Text =>
    text(
      `Events in both: ${both} · only in the first: ${onlyFirst} · only in the second: ${onlySecond}`,
      `Eventos en ambos: ${both} · solo en el primero: ${onlyFirst} · solo en el segundo: ${onlySecond}`,
    ),
  meanChanges: text('Mean change ± deviation', 'Cambio medio ± desviación'),
  shifts: text('Shifts', 'Desplazamientos'),
  magnification: text('Length of arrows', 'Longitud de las flechas'),
  quantity: text('Quantity', 'Cantidad'),
  event: terms.event,
  events: terms.events,
  shift: text('Shift', 'Despl.'),
  towards: text('Towards', 'Hacia'),
  depthChange: text('Δ depth', 'Δ prof.'),
  timeChange: text('Δ time', 'Δ hora'),
  median: (value: string): Text => text(`Median ${value}`, `Mediana ${value}`),
  name: text('Name of the set', 'Nombre del conjunto'),
  fromFile: text('From a file', 'De un archivo'),
  origins: (count: number): Text => text(`origins: ${count}`, `orígenes: ${count}`),
  prefer: text('Prefer', 'Preferir'),
  nowPreferred: text(
    'Its origins are now the preferred ones.',
    'Sus orígenes son ahora los preferidos.',
  ),
  remove: text('Delete the set', 'Eliminar el conjunto'),
};
