import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

export const menuWords = {
  file: text('File', 'Archivo'),
  newCampaign: text('New campaign…', 'Nueva campaña…'),
  openCampaign: text('Open campaign…', 'Abrir campaña…'),
  openRecent: text('Open recent', 'Abrir reciente'),
  openDemo: text('Open the demo', 'Abrir la demostración'),
  openExample: text('Open an example', 'Abrir un ejemplo'),
  closeCampaign: text('Close campaign', 'Cerrar campaña'),
  import: text('Import files…', 'Importar archivos…'),
  report: text('Report…', 'Informe…'),
  pack: text('Pack into one file…', 'Empaquetar en un archivo…'),
  receive: text('Open or merge a pack…', 'Abrir o fusionar un paquete…'),
  backups: text('Check and restore…', 'Revisar y restaurar…'),
  manual: text('Manual', 'Manual'),
  quit: text('Quit', 'Salir'),
  edit: text('Edit', 'Editar'),
  undo: text('Undo', 'Deshacer'),
  redo: text('Redo', 'Rehacer'),
  cut: text('Cut', 'Cortar'),
  copy: text('Copy', 'Copiar'),
  paste: text('Paste', 'Pegar'),
  selectAll: text('Select all', 'Seleccionar todo'),
  refresh: text('Bring all up to date…', 'Actualizar todo…'),
  view: text('View', 'Ver'),
  palette: text('Find a command…', 'Buscar un comando…'),
  theme: text('Theme', 'Tema'),
  system: text('As the system', 'Como el sistema'),
  light: text('Light', 'Claro'),
  dark: text('Dark', 'Oscuro'),
  language: text('Language', 'Idioma'),
  zoomIn: text('Larger text', 'Texto más grande'),
  zoomOut: text('Smaller text', 'Texto más pequeño'),
  resetZoom: text('Usual size', 'Tamaño normal'),
  togglefullscreen: text('Full screen', 'Pantalla completa'),
  window: text('Window', 'Ventana'),
  minimize: text('Minimize', 'Minimizar'),
  zoom: text('Zoom', 'Zoom'),
  close: text('Close window', 'Cerrar ventana'),
  front: text('Bring all to front', 'Traer todo al frente'),
  services: text('Services', 'Servicios'),
  hide: text('Hide Sootline', 'Ocultar Sootline'),
  hideOthers: text('Hide others', 'Ocultar otros'),
  unhide: text('Show all', 'Mostrar todo'),
  help: text('Help', 'Ayuda'),
  shortcuts: text('Keyboard shortcuts', 'Atajos de teclado'),
  about: text('About Sootline', 'Acerca de Sootline'),
};

export const dialogWords = {
  save: (name: string): Text => text(`Save ${name}`, `Guardar ${name}`),
  allFiles: text('All files', 'Todos los archivos'),
};

export const problems = {
  notSaved: (path: string): Problem =>
    problem(
      'not-saved',
      `${path} was not saved. Close it in any other program, check the folder's permissions and free space, and save it again.`,
      `No se guardó ${path}. Ciérrelo en cualquier otro programa, revise los permisos y el espacio libre de la carpeta, y guárdelo de nuevo.`,
    ),
};

/** Each in its own language, for someone who cannot read the present one. */
export const LANGUAGE_NAMES = { en: 'English', es: 'Español' };
