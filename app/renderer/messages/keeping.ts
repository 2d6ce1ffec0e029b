import { text, type Text } from '#core/text';

export const words = {
  backupsKeywords: text('backups, back up', 'respaldos, copias de seguridad'),
  backups: text('Check and restore…', 'Revisar y restaurar…'),
  backupsTitle: text('Check and restore', 'Revisar y restaurar'),
  backupsHint: text(
    'Sootline backs up the records every 15 minutes of work, inside the campaign’s folder. Against a lost disk, keep a pack elsewhere.',
    'Sootline respalda los registros cada 15 minutos de trabajo, dentro de la carpeta de la campaña. Por si pierde el disco, guarde un paquete en otro lugar.',
  ),
  backupList: text('Backups', 'Respaldos'),
  noBackups: text('There is no backup yet.', 'Aún no hay respaldos.'),
  madeAt: text('Made', 'Fecha'),
  size: text('Size', 'Tamaño'),
  check: text('Check the campaign', 'Revisar la campaña'),
  sound: text(
    'Every record and every imported file is sound.',
    'Todos los registros y archivos importados están íntegros.',
  ),
  backUpNow: text('Back up now', 'Respaldar ahora'),
  restore: text('Restore', 'Restaurar'),
  kind: text('Kind', 'Clase'),
  ordinary: text('Backup', 'Respaldo'),
  replaced: text('Replaced by a restore', 'Reemplazada al restaurar'),
  forgetHistory: text('Forget the history', 'Olvidar el historial'),
  restored: (time: string): Text =>
    text(
      `Restored the backup of ${time} UTC. What it replaced is kept with the backups.`,
      `Se restauró el respaldo del ${time} UTC. Lo que reemplazó se conserva con los respaldos.`,
    ),
  pack: text('Pack into one file…', 'Empaquetar en un archivo…'),
  packTitle: text('Pack the campaign', 'Empaquetar la campaña'),
  packHint: text(
    'One file with all records and imported files, to send or to keep. No file is overwritten.',
    'Un solo archivo con todos los registros y archivos importados, para enviar o guardar. No se sobrescribe ningún archivo.',
  ),
  packInto: text('Write it in', 'Escribirlo en'),
  packNow: text('Pack', 'Empaquetar'),
  packed: (file: string, size: string): Text =>
    text(`Packed into ${file} (${size} MB).`, `Empaquetada en ${file} (${size} MB).`),
  receive: text('Open or merge a pack…', 'Abrir o fusionar un paquete…'),
  receiveTitle: text('A colleague’s campaign', 'La campaña de un colega'),
  choosePack: text('Choose a pack', 'Elegir un paquete'),
  orFolder: text('Or the folder of their campaign', 'O la carpeta de su campaña'),
  compare: text('Compare', 'Comparar'),
  comparing: text('Comparing the campaigns', 'Comparando las campañas'),
  openAsNew: text('Open as a new campaign', 'Abrir como campaña nueva'),
  merge: text('Merge into this campaign', 'Fusionar en esta campaña'),
  merged: text('Merged. Undo takes it all back.', 'Fusionada. Deshacer lo revierte todo.'),
  toAdd: text('To add', 'Por añadir'),
  renumbered: (count: number): Text =>
    text(`${count} get a new number`, `${count} reciben un número nuevo`),
  extended: text('Entries that gain readings or fields', 'Entradas que ganan lecturas o campos'),
  toChange: text('To change, as they did', 'Por cambiar, como hizo su colega'),
  notRenamed: text(
    'Not renamed as they did, since you already use the new name',
    'Sin renombrar como hizo su colega, porque usted ya usa el nombre nuevo',
  ),
  toRemove: text('To remove, as they did', 'Por eliminar, como hizo su colega'),
  toRename: text('To rename, as they did', 'Por renombrar, como hizo su colega'),
  noAncestor: text(
    'The two campaigns have no known past in common. So every value that differs is a conflict, and nothing is removed.',
    'Las dos campañas no tienen un pasado común conocido. Por eso cada valor distinto es un conflicto, y no se elimina nada.',
  ),
  both: text('Both', 'Ambos'),
  otherValues: (count: number): Text =>
    count === 1
      ? text(
          '1 inner value also differs, and follows this choice.',
          'También difiere 1 valor interno, que sigue esta elección.',
        )
      : text(
          `${count} inner values also differ, and follow this choice.`,
          `También difieren ${count} valores internos, que siguen esta elección.`,
        ),
  nothingNew: text(
    'It has nothing that this campaign lacks.',
    'No tiene nada que falte en esta campaña.',
  ),
  conflicts: (count: number): Text => text(`Conflicts (${count})`, `Conflictos (${count})`),
  noConflicts: text('No conflicts.', 'Sin conflictos.'),
  mine: text('Mine', 'Lo mío'),
  theirs: text('Theirs', 'Lo suyo'),
  allMine: text('Keep all mine', 'Conservar todo lo mío'),
  allTheirs: text('Take all theirs', 'Tomar todo lo suyo'),
  field: text('Field', 'Campo'),
  report: text('Report…', 'Informe…'),
  reportTitle: text('Campaign report', 'Informe de la campaña'),
  reportHint: text(
    'Maps, sections, models and tables, and for each result its method, settings and inputs. It is written in the window’s language.',
    'Mapas, secciones, modelos y tablas, y para cada resultado su método, ajustes y datos de entrada. Se escribe en el idioma de la ventana.',
  ),
  saveHtml: text('Save as HTML', 'Guardar como HTML'),
  savePdf: text('Save as PDF', 'Guardar como PDF'),
  writing: text('Writing the report', 'Escribiendo el informe'),
};
