import { terms } from '#core/terms';
import { text, verbatim, type Text } from '#core/text';
import { mechanismWords } from '#studies/mechanisms/figures/words';

export const words = {
  ...mechanismWords,
  event: terms.event,
  events: terms.events,
  station: terms.station,
  view: text('View', 'Vista'),
  sphere: text('Focal sphere', 'Esfera focal'),
  map: text('Map', 'Mapa'),
  axes: text('Axes', 'Ejes'),
  solve: (count: number): Text =>
    count === 0
      ? text('All events are solved', 'Todos los eventos están resueltos')
      : count === 1
        ? text('Solve 1 event', 'Resolver 1 evento')
        : text(`Solve ${count} events`, `Resolver ${count} eventos`),
  solved: (solved: number, refused: number): Text =>
    text(
      `Mechanisms found: ${solved}. Events with none: ${refused}.`,
      `Mecanismos hallados: ${solved}. Eventos sin mecanismo: ${refused}.`,
    ),
  solving: text('Finding mechanisms', 'Buscando mecanismos'),
  export: text('Export', 'Exportar'),
  meca: text('Table for GMT meca', 'Tabla para GMT meca'),
  quakeml: verbatim('QuakeML'),
  nordic: verbatim('Nordic'),
  nothing: text('No first motions yet', 'Aún no hay primeros movimientos'),
  nothingHint: text(
    'Give P picks their polarity, up or down, and locate their events. A mechanism needs 8, which a composite may pool from many events.',
    'Dé su polaridad, arriba o abajo, a las lecturas de P, y localice sus eventos. Un mecanismo necesita 8, que un compuesto puede reunir de muchos eventos.',
  ),
  count: verbatim('n'),
  plane: text('Strike/dip/rake', 'Rumbo/buz./desl.'),
  quality: text('Quality', 'Calidad'),
  grade: text('Q', 'C'),
  reason: text('Reason', 'Motivo'),
  lacks: {
    'too-few-polarities': text('too few', 'muy pocas'),
    'azimuth-gap': text('gap in azimuth', 'brecha en acimut'),
    'takeoff-gap': text('gap in take-off', 'brecha en salida'),
  } as Record<string, Text | undefined>,
  auxiliary: text('Other plane', 'Otro plano'),
  axisHint: text('Trend and plunge', 'Dirección e inclinación'),
  wrong: text('Of them wrong', 'De ellas erróneas'),
  distribution: text('Station distribution', 'Distribución de estaciones'),
  share: text('Acceptable within 45°', 'Aceptables a menos de 45°'),
  gaps: text('Gaps: azimuth, take-off', 'Brechas: acimut, salida'),
  printedSolution: (plane: string, errorDeg: number): Text =>
    text(
      `Strike, dip and rake ${plane} (±${errorDeg}°)`,
      `Rumbo, buzamiento y deslizamiento ${plane} (±${errorDeg}°)`,
    ),
  lowerHemisphere: text('Lower hemisphere, equal area', 'Hemisferio inferior, igual área'),
  farHemisphere: text('Far hemisphere, seen from the side', 'Hemisferio lejano, visto de lado'),
  acceptableKey: text('grey: acceptable planes', 'gris: planos aceptables'),
  secondKey: text('dashed: second solution', 'a trazos: segunda solución'),
  ballsKey: (worst: string): Text =>
    text(
      `quality ${worst} or better, sized by magnitude`,
      `calidad ${worst} o mejor, con tamaño según la magnitud`,
    ),
  compositeKey: text('blue: composite', 'azul: compuesto'),
  dotsKey: text('dots: other events', 'puntos: otros eventos'),
  key: text(
    'Filled: up; open: down; ×: unread; red square: disagrees',
    'Relleno: arriba; hueco: abajo; ×: sin leer; cuadro rojo: discrepa',
  ),
  rays: text('First motions', 'Primeros movimientos'),
  azimuth: text('Az.', 'Acim.'),
  takeoff: text('Take-off', 'Salida'),
  motion: text('Motion', 'Mov.'),
  sOverP: verbatim('S/P'),
  disagrees: text('Disagrees', 'Discrepa'),
  up: text('Up', 'Arriba'),
  down: text('Down', 'Abajo'),
  unread: text('Unread', 'Sin leer'),
  firstMotion: text('First motion', 'Primer movimiento'),
  onset: (station: string, eventId: string): Text =>
    text(`P at ${station}, event ${eventId}`, `P en ${station}, evento ${eventId}`),
  chooseRay: text(
    'Click a first motion to see its onset and change it.',
    'Pulse un primer movimiento para ver su inicio y cambiarlo.',
  ),
  noRecord: text(
    'The campaign has no record of this onset.',
    'La campaña no tiene registro de este inicio.',
  ),
  reversed: text(
    'Reversed station: it counts the other way',
    'Estación invertida: cuenta al revés',
  ),
  agreement: text('Agreement by station', 'Acuerdo por estación'),
  agrees: text('Agrees', 'Acuerdo'),
  stationPage: text('Open the station’s page', 'Abrir la página de la estación'),
  measureRatios: text('Measure S/P ratios', 'Medir cocientes S/P'),
  dropRatios: text('Drop them', 'Descartarlos'),
  ratiosHint: text(
    'They narrow a solution where records have three components, and picks of P and S.',
    'Acotan la solución donde los registros tienen tres componentes, y lecturas de P y S.',
  ),
  measured: (count: number, leftOut: number): Text =>
    text(
      `S/P ratios measured: ${count}. Records left out: ${leftOut}.`,
      `Cocientes S/P medidos: ${count}. Registros excluidos: ${leftOut}.`,
    ),
  newComposite: text('New composite…', 'Nuevo compuesto…'),
  compositeTitle: text('Composite mechanism', 'Mecanismo compuesto'),
  changeComposite: text('Rename or change the composite…', 'Renombrar o cambiar el compuesto…'),
  removeComposite: text('Delete the composite', 'Eliminar el compuesto'),
  name: text('Name', 'Nombre'),
  pools: text('It pools', 'Reúne'),
  poolsHint: text(
    'Select events in the list with Ctrl or Shift and a click. Zones are drawn in Catalogue.',
    'Seleccione eventos en la lista con Ctrl o Mayús y un clic. Las zonas se dibujan en Catálogo.',
  ),
  same: text('The same events as now', 'Los mismos eventos que ahora'),
  selected: (count: number): Text =>
    text(`The ${count} selected events`, `Los ${count} eventos seleccionados`),
  all: (count: number): Text => text(`All ${count} events`, `Los ${count} eventos`),
  zone: (name: string): Text => text(`Zone ${name}`, `Zona ${name}`),
  save: text('Save', 'Guardar'),
  cancel: text('Cancel', 'Cancelar'),
  worstQuality: text('Down to quality', 'Hasta calidad'),
  roses: text(
    'Trends of P and T, and fast directions',
    'Direcciones de P y T, y direcciones rápidas',
  ),
  trendsKey: text(
    'Axes of quality A to C that plunge at most 45°',
    'Ejes de calidad A a C con inclinación de hasta 45°',
  ),
  rosesHint: text(
    'Axes of quality A to C that plunge at most 45°, and the splits that Anisotropy selects. Cracks that stress holds open put the fast direction along P.',
    'Ejes de calidad A a C con inclinación de hasta 45°, y las medidas que selecciona Anisotropía. Las grietas que el esfuerzo mantiene abiertas orientan la dirección rápida según P.',
  ),
};
