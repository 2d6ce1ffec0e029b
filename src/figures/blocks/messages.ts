import { terms } from '#core/terms';
import { text, verbatim, type Text } from '#core/text';

export const words = {
  change: (name: string): Text => text(`${name} change`, `Cambio de ${name}`),
  anomaly: (name: string): Text => text(`${name} anomaly`, `Anomalía de ${name}`),
  error: (name: string): Text => text(`${name} posterior error`, `Error a posteriori de ${name}`),
  resolution: (name: string): Text => text(`${name} resolution`, `Resolución de ${name}`),
  rays: (wave: string): Text => text(`${wave} rays`, `Rayos ${wave}`),
  ratio: verbatim('Vp/Vs'),
  unresolved: text('Unresolved', 'Sin resolver'),
  fixed: text('Fixed', 'Fija'),
  events: terms.events,
  before: text('Earlier hypocentres', 'Hipocentros anteriores'),
  after: text('In this model', 'En este modelo'),
  values: text('Values in the regions', 'Valores en las regiones'),
  someRays: text('Some of the rays', 'Algunos rayos'),
  cuts: [
    text('Across strike', 'Transversal'),
    text('Along strike', 'Longitudinal'),
    text('Depth slice', 'Corte horizontal'),
  ],
  slab: (axis: number, fromKm: string, toKm: string): Text =>
    text(`${'xyz'[axis]} from ${fromKm} to ${toKm} km`, `${'xyz'[axis]} de ${fromKm} a ${toKm} km`),
};
