import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const shell = {
  tagline: text(
    'From smoked paper to hypocentres, velocity models and coda Q.',
    'Del papel ahumado a hipocentros, modelos de velocidades y Q de coda.',
  ),
  workspaces: text('Workspaces', 'Espacios de trabajo'),
  general: text('General', 'General'),
  goTo: (title: Text): Text => text(`Go to ${title.en}`, `Ir a ${title.es}`),
  newCampaign: text('New campaign…', 'Nueva campaña…'),
  newCampaignTitle: text('New campaign', 'Nueva campaña'),
  newHint: text(
    'Start empty, then drop in your files',
    'Empiece en blanco y arrastre sus archivos',
  ),
  openCampaign: text('Open campaign…', 'Abrir campaña…'),
  openCampaignTitle: text('Open campaign', 'Abrir campaña'),
  openHint: text('From this disk or a memory stick', 'Desde este disco o una memoria USB'),
  openDemo: text('Open the demo', 'Abrir la demostración'),
  demoHint: text('Made-up earthquakes at El Chichón', 'Sismos ficticios en El Chichón'),
  examples: text('Examples', 'Ejemplos'),
  openExample: (title: Text): Text => text(`Example: ${title.en}`, `Ejemplo: ${title.es}`),
  exampleGuide: text('Guide', 'Guía'),
  exampleGuideHint: text(
    'The page of the manual that leads through this example',
    'La página del manual que recorre este ejemplo',
  ),
  closeCampaign: text('Close campaign', 'Cerrar campaña'),
  opening: text('Opening the campaign', 'Abriendo la campaña'),
  recent: text('Recent campaigns', 'Campañas recientes'),
  missing: text('Not found', 'No encontrada'),
  name: terms.name,
  parentFolder: text('Keep it in', 'Guardar en'),
  folderNote: text(
    'A campaign is one folder. Your work is saved there as you go.',
    'Una campaña es una carpeta. Su trabajo se guarda ahí sobre la marcha.',
  ),
  folder: text('Folder of the campaign', 'Carpeta de la campaña'),
  browse: text('Browse…', 'Examinar…'),
  create: text('Create', 'Crear'),
  open: text('Open', 'Abrir'),
  importFiles: text('Import files…', 'Importar archivos…'),
  importShort: text('Import', 'Importar'),
  dropHere: text('Drop to import', 'Suelte para importar'),
  dropHint: text(
    'You will see what each file holds before anything changes.',
    'Verá qué contiene cada archivo antes de que nada cambie.',
  ),
  needCampaign: text(
    'Open a campaign, or make a new one, before you import files.',
    'Abra una campaña, o cree una nueva, antes de importar archivos.',
  ),
  emptyDrop: text('There are no files in that folder.', 'No hay archivos en esa carpeta.'),
  tooManyFiles: (most: number): Text =>
    text(
      `That is more than ${most} files. Drop a few folders at a time.`,
      `Son más de ${most} archivos. Suelte unas pocas carpetas cada vez.`,
    ),
  undo: (last?: Text | null): Text =>
    last ? text(`Undo: ${last.en}`, `Deshacer: ${last.es}`) : text('Undo', 'Deshacer'),
  redo: (next?: Text | null): Text =>
    next ? text(`Redo: ${next.en}`, `Rehacer: ${next.es}`) : text('Redo', 'Rehacer'),
  undone: (label: Text): Text => text(`Undone: ${label.en}`, `Deshecho: ${label.es}`),
  redone: (label: Text): Text => text(`Redone: ${label.en}`, `Rehecho: ${label.es}`),
  palette: text('Find a command', 'Buscar un comando'),
  noCommand: text('No command matches.', 'Ningún comando coincide.'),
  shortcuts: text('Keyboard shortcuts', 'Atajos de teclado'),
  manual: text('Manual', 'Manual'),
  manualPages: text('Pages of the manual', 'Páginas del manual'),
  searchManual: text('Search the manual', 'Buscar en el manual'),
  theme: text('Theme', 'Tema'),
  themes: {
    light: text('Light theme', 'Tema claro'),
    dark: text('Dark theme', 'Tema oscuro'),
    system: text('Theme of the system', 'Tema del sistema'),
  },
  language: text('Language', 'Idioma'),
  languageKeywords: {
    en: text('language', 'idioma inglés'),
    es: text('language Spanish', 'idioma'),
  },
  jobs: text('Jobs', 'Tareas'),
  timeLeft: (time: string): Text => text(`${time} left`, `faltan ${time}`),
  cancelJob: (label: Text): Text => text(`Cancel: ${label.en}`, `Cancelar: ${label.es}`),
  workspaceFailed: text('This workspace stopped working', 'Este espacio dejó de funcionar'),
  tryAgain: text('Try again', 'Reintentar'),
};
