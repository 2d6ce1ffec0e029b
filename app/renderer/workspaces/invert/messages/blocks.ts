import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const words = {
  cut: text('Cut', 'Corte'),
  table: text('Table', 'Tabla'),
  quantity: text('Quantity', 'Magnitud'),
  events: terms.events,
  rays: text('Rays', 'Rayos'),
  earlier: text('Earlier hypocentres', 'Hipocentros anteriores'),
  noEarlier: text('None', 'Ninguno'),
  catalogue: text('Catalogue', 'Catálogo'),
  rise: (km: string, hasRisen: boolean): Text =>
    hasRisen
      ? text(`Events rose a median ${km} km`, `Los eventos subieron una mediana de ${km} km`)
      : text(`Events sank a median ${km} km`, `Los eventos bajaron una mediana de ${km} km`),
  slab: text('Position', 'Posición'),
  mask: text('Mask R <', 'Ocultar R <'),
  maskHint: text(
    'Cells with less resolution are left blank, since their velocity is mostly the starting one.',
    'Las celdas con menos resolución quedan en blanco, pues su velocidad es sobre todo la inicial.',
  ),
  regions: text('Regions', 'Regiones'),
  region: text('Region', 'Región'),
  inLocate: text('This model has blocks', 'Este modelo es de bloques'),
  inLocateHint: text(
    'Events are located by rays traced through its cells. It is drawn and edited in Invert.',
    'Los eventos se localizan con rayos trazados por sus celdas. Se dibuja y se edita en Invertir.',
  ),
  openEditor: text('Open in the editor', 'Abrir en el editor'),
};

export const editorWords = {
  models: text('Block models', 'Modelos de bloques'),
  blocks: text('Blocks', 'Bloques'),
  model: text('Model', 'Modelo'),
  none: text('No block models yet', 'Aún no hay modelos de bloques'),
  noneHint: text(
    'A study climbs from layers to blocks, then strips along strike, then a few megablocks. Each starts from the last result.',
    'Un estudio sube de capas a bloques, luego a franjas a lo largo del rumbo y al fin a unos pocos megabloques. Cada paso parte del resultado anterior.',
  ),
  create: text('New block model…', 'Nuevo modelo…'),
  example: text('Open the subduction example', 'Abrir el ejemplo de subducción'),
  createTitle: text('New block model', 'Nuevo modelo de bloques'),
  make: text('Make it', 'Crearlo'),
  from: text('From', 'A partir de'),
  kind: text('Make', 'Crear'),
  kinds: {
    blocks: text('Blocks', 'Bloques'),
    strips: text('Strips', 'Franjas'),
    megablocks: text('Megablocks', 'Megabloques'),
    copy: text('A copy', 'Una copia'),
  },
  kindHints: {
    blocks: text(
      'Each cell has velocities of its own.',
      'Cada celda tiene sus propias velocidades.',
    ),
    strips: text(
      'Cells are joined along x, which should follow the strike.',
      'Las celdas se unen a lo largo de x, que debe seguir el rumbo.',
    ),
    megablocks: text(
      'Touching cells of like velocity are grouped, for you to edit.',
      'Se agrupan las celdas contiguas de velocidad parecida, para que usted las edite.',
    ),
    copy: text(
      'The same regions and velocities, to edit.',
      'Las mismas regiones y velocidades, para editarlas.',
    ),
  },
  count: text('Megablocks', 'Megabloques'),
  fixTop: text('Fix the top level', 'Fijar el nivel superior'),
  name: terms.name,
  grid: text('Grid', 'Malla'),
  gridMap: text(
    'Drag the grid to move it, or the knob to turn it',
    'Arrastre la malla para moverla, o el pomo para girarla',
  ),
  fit: text('Cover stations and events', 'Cubrir estaciones y eventos'),
  latitude: text('Origin latitude', 'Latitud del origen'),
  longitude: text('Origin longitude', 'Longitud del origen'),
  azimuth: text('Azimuth of y', 'Acimut de y'),
  edges: (axis: string): Text => text(`${axis} edges (km)`, `Bordes en ${axis} (km)`),
  edgesHint: text(
    'from:to:cells, as -45:45:9, or a list, as -2 3 10 18. x runs along strike.',
    'desde:hasta:celdas, como -45:45:9, o una lista, como -2 3 10 18. x sigue el rumbo.',
  ),
  size: (counts: readonly number[]): Text => {
    const product = `${counts.join(' × ')} = ${counts[0] * counts[1] * counts[2]}`;
    return text(`${product} cells`, `${product} celdas`);
  },
  tool: text('Tool', 'Herramienta'),
  tools: {
    select: text('Select', 'Elegir'),
    paint: text('Paint', 'Pintar'),
    join: text('Join', 'Unir'),
    split: text('Split', 'Dividir'),
    shift: text('Shift', 'Mover'),
  },
  toolHints: {
    select: text(
      'Click a region to select it. With Shift, select several to move together.',
      'Pulse una región para elegirla. Con Mayús, elija varias para moverlas juntas.',
    ),
    paint: text(
      'Drag over cells to give them to the selected region.',
      'Arrastre sobre las celdas para dárselas a la región elegida.',
    ),
    join: text(
      'Click a region to join it to the selected one.',
      'Pulse una región para unirla a la elegida.',
    ),
    split: text(
      'Drag a line through the selected region.',
      'Trace una línea a través de la región elegida.',
    ),
    shift: text(
      'Drag a region, or several selected ones, by whole cells.',
      'Arrastre una región, o varias elegidas, celda a celda.',
    ),
  },
  newRegion: text('Paint a new region', 'Pintar una región nueva'),
  newRegionHint: text(
    'Drag over the cells of the new region.',
    'Arrastre sobre las celdas de la región nueva.',
  ),
  throughout: text('Paint right through', 'Pintar de lado a lado'),
  beneath: text('Beneath', 'Debajo'),
  over: (run: string): Text => text(`Regions over ${run}`, `Regiones sobre ${run}`),
  ownVelocities: text('Its own Vp', 'Su propia Vp'),
  fixed: text('Fixed', 'Fija'),
  fixedHint: text(
    'An inversion leaves its velocities as they are.',
    'La inversión deja sus velocidades como están.',
  ),
  byNumbers: text('Edit by numbers', 'Editar con números'),
  joinWith: text('Join with', 'Unir con'),
  choose: text('Choose…', 'Elija…'),
  along: text('Along', 'Eje'),
  shiftBy: (cells: number): Text =>
    text(`Shift ${cells > 0 ? '+' : '−'}1`, `Mover ${cells > 0 ? '+' : '−'}1`),
  splitAt: text('Split at', 'Dividir en'),
  paintAt: text('Paint the cell at x y z', 'Pintar la celda en x y z'),
  needPoint: text('Give three numbers, in km.', 'Escriba tres números, en km.'),
  invert: text('Invert from it', 'Invertir desde él'),
  remove: text('Delete this model', 'Eliminar este modelo'),
};
