import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const words = {
  map: text('Map', 'Mapa'),
  section: text('Depth section', 'Sección en profundidad'),
  zoomIn: text('Zoom in', 'Acercar'),
  zoomOut: text('Zoom out', 'Alejar'),
  fit: text('Fit to the data', 'Ajustar a los datos'),
  azimuth: text('Azimuth', 'Acimut'),
  depth: terms.depth,
  magnitude: terms.magnitude,
  residual: text('Residual', 'Residuo'),
  station: terms.station,
  west: text('W', 'O'),
  event: (id: string): Text => text(`Event ${id}`, `Evento ${id}`),
  ellipse: (percent: number): Text => text(`${percent}% ellipse`, `Elipse al ${percent} %`),
  someEllipses: (percent: number, count: number): Text =>
    text(
      `${percent}% ellipses of the first ${count}`,
      `Elipses al ${percent} % de los primeros ${count}`,
    ),
  magnified: (times: number): Text => text(`Shift × ${times}`, `Desplazamiento × ${times}`),
};
