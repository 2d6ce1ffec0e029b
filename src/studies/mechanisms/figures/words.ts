import { text } from '#core/text';

export const mechanismWords = {
  mechanisms: text('Mechanisms', 'Mecanismos'),
  focalMechanisms: text('Focal mechanisms', 'Mecanismos focales'),
  composite: text('Composite', 'Compuesto'),
  composites: text('Composites', 'Compuestos'),
  strike: text('Strike', 'Rumbo'),
  dip: text('Dip', 'Buzamiento'),
  rake: text('Rake', 'Deslizamiento'),
  planeError: text('Error of the planes', 'Error de los planos'),
  misfit: text('Misfit', 'Desajuste'),
  polarities: text('Polarities', 'Polaridades'),
  ratios: text('S/P ratios', 'Cocientes S/P'),
  second: text('Second solution', 'Segunda solución'),
  pAxis: text('P axis', 'Eje P'),
  tAxis: text('T axis', 'Eje T'),
  pAxes: text('P axes', 'Ejes P'),
  tAxes: text('T axes', 'Ejes T'),
  fast: text('Fast directions', 'Direcciones rápidas'),
};
