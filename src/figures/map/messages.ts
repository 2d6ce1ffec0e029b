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
  distance: terms.distance,
  events: terms.events,
  stations: terms.stations,
  ellipses: text('Error ellipses', 'Elipses de error'),
  rays: text('Rays', 'Rayos'),
  arrows: text('Arrows', 'Flechas'),
  mechanisms: text('Focal mechanisms', 'Mecanismos focales'),
  coasts: text('Coasts and borders', 'Costas y fronteras'),
  graticule: text('Graticule', 'Retícula'),
  scale: text('Scale and north', 'Escala y norte'),
  legend: text('Legend', 'Leyenda'),
  locator: text('Locator inset', 'Mapa de ubicación'),
  towns: text('Towns', 'Poblaciones'),
  ownPlaces: text('Your places', 'Lugares propios'),
  relief: text('Shaded relief', 'Relieve sombreado'),
  topography: text('Topography', 'Topografía'),
  strata: text('Velocity model', 'Modelo de velocidades'),
  trueScale: text('no vertical exaggeration', 'sin exageración vertical'),
  exaggerated: (times: number): Text =>
    text(`vertical exaggeration ×${times}`, `exageración vertical ×${times}`),
  exaggeratedBriefly: (times: number): Text => text(`V.E. ×${times}`, `E.V. ×${times}`),
  west: text('W', 'O'),
  ellipse: (percent: number): Text => text(`${percent}% ellipse`, `Elipse al ${percent} %`),
  someEllipses: (percent: number, count: number): Text =>
    text(
      `${percent}% ellipses of the first ${count}`,
      `Elipses al ${percent} % de los primeros ${count}`,
    ),
  magnified: (times: number): Text => text(`Shift × ${times}`, `Desplazamiento × ${times}`),
};
