import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

export const words = {
  forJournal: text('For a journal…', 'Para una revista…'),
  dialogTitle: text('Figure for a journal', 'Figura para una revista'),
  preview: text('Preview', 'Vista previa'),
  drawing: text('Drawing…', 'Dibujando…'),
  saveAs: (format: string): Text => text(`Save ${format}`, `Guardar ${format}`),

  page: text('Page', 'Página'),
  usualWidths: text('Usual widths', 'Anchos habituales'),
  oneColumn: text('One column', 'Una columna'),
  twoColumns: text('Two columns', 'Dos columnas'),
  width: text('Width', 'Ancho'),
  fontSize: text('Font size', 'Tamaño de letra'),
  language: text('Language', 'Idioma'),
  ground: text('Ground', 'Fondo'),
  white: text('White', 'Blanco'),
  clear: text('Transparent', 'Transparente'),
  dark: text('Dark, for slides', 'Oscuro, para proyectar'),
  resolution: text('Resolution of PNG', 'Resolución del PNG'),
  columns: text('Panels in a row', 'Paneles por fila'),

  panel: text('Panel', 'Panel'),
  panels: text('Panels', 'Paneles'),
  addPanel: text('Add a panel', 'Añadir un panel'),
  keptAs: (name: string): Text => text(`Kept: ${name}`, `Conservada: ${name}`),
  nothingToAdd: text('Keep another figure first', 'Conserve antes otra figura'),
  earlier: text('Move the panel earlier', 'Adelantar el panel'),
  later: text('Move the panel later', 'Atrasar el panel'),
  removePanel: text('Remove the panel', 'Quitar el panel'),
  title: text('Title', 'Título'),
  ownTitle: text('Your own wording', 'Su propia redacción'),
  notes: text('Method, window and fitted values', 'Método, ventana y valores ajustados'),
  madeUp: text('Made-up data', 'Datos ficticios'),
  height: text('Height', 'Alto'),
  extent: text('Extent', 'Extensión'),
  from: ({ en, es }: Text): Text => text(`${en} from`, `${es} desde`),
  to: ({ en, es }: Text): Text => text(`${en} to`, `${es} hasta`),
  reversedLimits: text(
    'The first limit must be less than the second.',
    'El primer límite debe ser menor que el segundo.',
  ),
  layers: text('Layers', 'Capas'),
  time: text('Time (UTC)', 'Hora (UTC)'),
  magnified: (times: string): Text =>
    text(
      `Magnified ×${times}; larger swings are cut`,
      `Ampliado ×${times}; se recortan las oscilaciones mayores`,
    ),
  secondsAfter: (time: string): Text =>
    text(`Seconds after ${time} UTC`, `Segundos desde ${time} UTC`),
  clockFrom: (day: string): Text => text(`Time (UTC), from ${day}`, `Hora (UTC), desde ${day}`),
  picks: text('Picks', 'Lecturas'),
  predicted: text('Predicted arrivals', 'Llegadas previstas'),
  shades: text('Windows', 'Ventanas'),

  name: text('Name', 'Nombre'),
  keep: text('Keep in the campaign', 'Conservar en la campaña'),
  isKept: text('Kept', 'Conservada'),
  keepHint: text(
    'It is listed under Campaign, Figures, and drawn from the current data each time.',
    'Aparece en Campaña, Figuras, y se dibuja cada vez con los datos actuales.',
  ),
  join: text('Add to a kept figure', 'Añadir a una conservada'),
  figures: text('Figures', 'Figuras'),
  keptFigures: text('Kept figures', 'Figuras conservadas'),
  open: text('Open and save…', 'Abrir y guardar…'),
  remove: text('Delete', 'Eliminar'),
  noFigures: text('No figures kept yet', 'Aún no hay figuras conservadas'),
  noFiguresHint: text(
    'Choose “For a journal…” at the top right of any figure, and keep it in the campaign. It is then drawn from the current data each time.',
    'Elija «Para una revista…» arriba a la derecha de cualquier figura y consérvela en la campaña. Se dibujará cada vez con los datos actuales.',
  ),

  missing: (letter: string): Text =>
    text(
      `Panel ${letter} is empty: its workspace no longer shows that figure. Compute its result again, or remove the panel.`,
      `El panel ${letter} está vacío: su espacio de trabajo ya no muestra esa figura. Vuelva a calcular su resultado o quite el panel.`,
    ),
  orphan: (letter: string): Text =>
    text(
      `An event, zone, section or run that was chosen for panel ${letter} is no longer there. Check what the panel shows.`,
      `Ya no está un evento, una zona, una sección o una corrida que se eligió para el panel ${letter}. Compruebe qué muestra el panel.`,
    ),
  stale: (letter: string): Text =>
    text(
      `Panel ${letter} shows stale results. Bring them up to date before you publish it.`,
      `El panel ${letter} muestra resultados desactualizados. Actualícelos antes de publicarlo.`,
    ),
  lostChoices: text(
    'The kept figure differs from the window’s, since one of its choices cannot be kept. The preview now shows the kept one.',
    'La figura conservada difiere de la de la ventana, porque una de sus opciones no se puede conservar. La vista previa muestra ahora la conservada.',
  ),
  overlapping: (labels: string): Text =>
    text(
      `Some words overlap (${labels}). Make the figure larger, or leave out a layer.`,
      `Hay textos superpuestos (${labels}). Agrande la figura o quite una capa.`,
    ),
  cut: (labels: string): Text =>
    text(
      `Some words are cut (${labels}). Make the figure larger, or change its extent.`,
      `Hay textos cortados (${labels}). Agrande la figura o cambie su extensión.`,
    ),
};

export const problems = {
  tooManyDots: (megapixels: number): Problem =>
    problem(
      'figure-too-large',
      `The PNG would have over ${megapixels} million pixels. Lower its resolution, or save it as PDF.`,
      `El PNG tendría más de ${megapixels} millones de píxeles. Baje su resolución o guárdelo como PDF.`,
    ),
};
