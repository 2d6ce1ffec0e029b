import { text } from '#core/text';

export const menuWords = {
  file: text('File', 'Archivo'),
  newCampaign: text('New campaign…', 'Campaña nueva…'),
  openCampaign: text('Open campaign…', 'Abrir campaña…'),
  openRecent: text('Open recent', 'Abrir reciente'),
  openDemo: text('Open the demo', 'Abrir la demostración'),
  openExample: text('Open an example', 'Abrir un ejemplo'),
  closeCampaign: text('Close campaign', 'Cerrar campaña'),
  import: text('Import files…', 'Importar archivos…'),
  quit: text('Quit', 'Salir'),
  edit: text('Edit', 'Editar'),
  undo: text('Undo', 'Deshacer'),
  redo: text('Redo', 'Rehacer'),
  cut: text('Cut', 'Cortar'),
  copy: text('Copy', 'Copiar'),
  paste: text('Paste', 'Pegar'),
  selectAll: text('Select all', 'Seleccionar todo'),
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
  help: text('Help', 'Ayuda'),
  shortcuts: text('Keyboard shortcuts', 'Atajos de teclado'),
  about: text('About Sootline', 'Acerca de Sootline'),
};

/** Each in its own language, for someone who cannot read the present one. */
export const LANGUAGE_NAMES = { en: 'English', es: 'Español' };
