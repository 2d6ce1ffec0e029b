import { terms } from '#core/terms';
import { text, verbatim, type Text } from '#core/text';

export const interfaceNames = { moho: verbatim('Moho'), conrad: verbatim('Conrad') };

export const words = {
  depth: terms.depth,
  interfaceDepth: text('Depth of the interface', 'Profundidad de la interfaz'),
  rms: text('RMS of S − Sp', 'RMS de S − Sp'),
  delay: verbatim('S − Sp'),
  predicted: text('Predicted', 'Calculado'),
  steepness: text('Distance over depth', 'Distancia entre profundidad'),
  observedRatio: text('Observed Sp / S', 'Sp / S observado'),
  predictedRatio: text('Predicted Sp / S', 'Sp / S calculado'),
  along: text('Distance along the profile', 'Distancia a lo largo del perfil'),
  singleReadings: text('Single readings', 'Lecturas sueltas'),
  conversions: (name: Text): Text =>
    text(`${name.en} conversions`, `Conversiones en el ${name.es}`),
};
