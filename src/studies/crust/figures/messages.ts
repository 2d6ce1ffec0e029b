import { terms } from '#core/terms';
import { text, verbatim, type Text } from '#core/text';
import type { Depths } from '../method/model';

export const interfaceNames = { moho: verbatim('Moho'), conrad: verbatim('Conrad') };

export const Q_CASES = [
  { name: 'qsEqual', label: verbatim('Qp = Qs'), qpPerQs: 1, shape: 'circle' },
  { name: 'qsDouble', label: verbatim('Qp = 2 Qs'), qpPerQs: 2, shape: 'triangle' },
] as const;

export const averagedNames = {
  mohoKm: interfaceNames.moho,
  conradKm: interfaceNames.conrad,
  qsEqual: verbatim('Qs (Qp = Qs)'),
  qsDouble: verbatim('Qs (Qp = 2 Qs)'),
};

export const words = {
  shaded: text('shaded: 95% bootstrap', 'sombreado: bootstrap del 95 %'),
  heldAt({ mohoKm, conradKm }: Depths): Text {
    const depths = `Moho ${mohoKm} km${conradKm === null ? '' : `, Conrad ${conradKm} km`}`;
    return text(`held: ${depths}`, `fijos: ${depths}`);
  },
  meansOf: (count: number): Text =>
    text(`Means of ${count} stations`, `Medias de ${count} estaciones`),
  leftOut: (codes: string): Text =>
    text(`hollow and left out: ${codes}`, `huecas y excluidas: ${codes}`),
  qs: verbatim('Qs'),
  mohoDepth: text('Depth of the Moho', 'Profundidad del Moho'),
  withMean: (label: Text, mean: number): Text =>
    text(`${label.en}, mean ${mean.toFixed(1)}`, `${label.es}, media ${mean.toFixed(1)}`),
  depth: terms.depth,
  interfaceDepth: text('Depth of the interface', 'Profundidad de la interfaz'),
  rms: text('RMS of S − Sp', 'RMS de S − Sp'),
  delay: verbatim('S − Sp'),
  predicted: text('Predicted', 'Calculado'),
  predictedKey: text(
    'predicted for the fitted depths',
    'calculado para las profundidades ajustadas',
  ),
  unusedKey: text('hollow: not used', 'huecas: sin usar'),
  steepness: text('Distance over depth', 'Distancia entre profundidad'),
  observedRatio: text('Observed Sp / S', 'Sp / S observado'),
  predictedRatio: text('Predicted Sp / S', 'Sp / S calculado'),
  along: text('Distance along the profile', 'Distancia a lo largo del perfil'),
  singleReadings: text('Single readings', 'Lecturas sueltas'),
  conversions: (name: Text): Text =>
    text(`${name.en} conversions`, `Conversiones en el ${name.es}`),
};
