import { problem, type Problem } from '#core/problem';
import { counted, text, verbatim, type Text } from '#core/text';

/** SQLite's primary result codes. */
const BUSY = 5;
const CORRUPT = [1, 11, 26];

/** What is wrong with a store. */
export const faults = {
  missing: (file: string): Text => text(`${file} is missing`, `falta ${file}`),
  notOurs: text('its file is not a campaign', 'su archivo no es una campaña'),
  cutShort: text('its file is cut short', 'su archivo está truncado'),
  altered: (count: number): Text =>
    counted(
      count,
      text('record fails its checksum', 'registro no pasa su suma de control'),
      text('records fail their checksum', 'registros no pasan su suma de control'),
    ),
  steps: text('its list of past changes is broken', 'su lista de cambios pasados está dañada'),
};

export const notices = {
  loose: (count: number): Problem =>
    problem(
      'loose-references',
      `Some records name something that was deleted in an earlier version (${count} in all). They were kept. "Bring all up to date" unties them.`,
      `Algunos registros nombran algo que se eliminó en una versión anterior (${count} en total). Se conservaron. "Actualizar todo" los desvincula.`,
    ),
  readOnly: problem(
    'read-only',
    "This campaign's folder is read-only. You can look and export; to work on it, copy it elsewhere.",
    'La carpeta de esta campaña es de solo lectura. Puede consultar y exportar; para trabajar, cópiela a otro lugar.',
  ),
  diskFull: problem(
    'disk-full',
    "This campaign's disk is full. Nothing can be saved until you free some space.",
    'El disco de esta campaña está lleno. No se podrá guardar nada hasta que libere espacio.',
  ),
  openElsewhere: problem(
    'open-elsewhere',
    'This campaign is also open in another Sootline. Both save into it, and share one undo history.',
    'Esta campaña también está abierta en otro Sootline. Ambos guardan en ella y comparten el historial de deshacer.',
  ),
  cutShort: problem(
    'cut-short',
    'Sootline was stopped while this campaign was open. Every action that had finished is here; one that was under way left no change.',
    'Sootline se detuvo con esta campaña abierta. Están todas las acciones terminadas; la que estaba en curso no dejó ningún cambio.',
  ),
};

export const problems = {
  /** Tells a busy campaign from a damaged one, and both from a disk that takes no more. */
  ofStore(folder: string, error: unknown): Problem {
    const { errcode = 0, message } = error as Error & { errcode?: number };
    if (errcode % 256 === BUSY) return problems.busy(folder);
    const isDamaged = CORRUPT.includes(errcode % 256) || error instanceof SyntaxError;
    return isDamaged
      ? problems.damaged(folder, verbatim(message))
      : problems.cannotWrite(folder, message);
  },
  busy: (folder: string): Problem =>
    problem(
      'campaign-busy',
      `Another program is writing to the campaign in ${folder}, so nothing was changed. Try again when it has finished.`,
      `Otro programa está escribiendo en la campaña de ${folder}, así que no se cambió nada. Inténtelo cuando termine.`,
    ),
  originalSpoilt: (id: string): Problem =>
    problem(
      'original-spoilt',
      `The campaign's copy of this file is missing or altered. Import the same file again, or copy it to originals/${id} in the campaign's folder.`,
      `La copia de este archivo en la campaña falta o está alterada. Importe de nuevo el mismo archivo, o cópielo a originals/${id} en la carpeta de la campaña.`,
    ),
  packSwells: (unpackedGb: number, most: number): Problem =>
    problem(
      'pack-swells',
      `The pack would unpack to ${unpackedGb.toFixed(1)} GB, over ${most} times its size, which no campaign does. Have it packed again.`,
      `El paquete ocuparía ${unpackedGb.toFixed(1)} GB desempaquetado, más de ${most} veces su tamaño, cosa que no hace ninguna campaña. Pida que lo empaqueten otra vez.`,
    ),
  noSoundBackup: (folder: string, name?: string): Problem =>
    problem(
      'no-sound-backup',
      `${folder} has no sound backup${name ? ` called "${name}"` : ''}, so nothing was changed. Choose another, or open a pack or a copy of the campaign.`,
      `${folder} no tiene un respaldo íntegro${name ? ` llamado "${name}"` : ''}, así que no se cambió nada. Elija otro, o abra un paquete o una copia de la campaña.`,
    ),
  notAPack: (cause: string): Problem =>
    problem(
      'not-a-pack',
      `This is not a whole Sootline pack (${cause}). Copy it again, or have it packed again.`,
      `Esto no es un paquete de Sootline completo (${cause}). Cópielo de nuevo, o pida que lo empaqueten otra vez.`,
    ),
  packTooLarge: (neededGb: number): Problem =>
    problem(
      'pack-too-large',
      `The pack unpacks to ${neededGb.toFixed(1)} GB, more than is free. Free some space and try again.`,
      `El paquete ocupa ${neededGb.toFixed(1)} GB desempaquetado, más que el espacio libre. Libere espacio e inténtelo de nuevo.`,
    ),
  cannotMerge: (names: string): Problem =>
    problem(
      'cannot-merge',
      `The other campaign holds records that this Sootline does not know (${names}), so nothing was merged. Update Sootline.`,
      `La otra campaña tiene registros que este Sootline no conoce (${names}), así que no se fusionó nada. Actualice Sootline.`,
    ),
  restoreWhileOpen: (folder: string): Problem =>
    problem(
      'restore-while-open',
      `The campaign in ${folder} is open in another Sootline. Close it there, then restore.`,
      `La campaña de ${folder} está abierta en otro Sootline. Ciérrela allí y luego restaure.`,
    ),
  noCampaign: (folder: string): Problem =>
    problem(
      'no-campaign',
      `${folder} holds no campaign. Choose the folder that has campaign.sootline in it, or make a new campaign.`,
      `${folder} no contiene una campaña. Elija la carpeta que tiene campaign.sootline, o cree una campaña nueva.`,
    ),
  alreadyCampaign: (folder: string): Problem =>
    problem(
      'already-campaign',
      `${folder} already holds a campaign. Open it, or choose another folder.`,
      `${folder} ya contiene una campaña. Ábrala, o elija otra carpeta.`,
    ),
  cannotWrite: (folder: string, cause: string): Problem =>
    problem(
      'cannot-write',
      `Nothing was saved, because ${folder} cannot be written (${cause}). Check its permissions and the free space.`,
      `No se guardó nada, porque no se puede escribir en ${folder} (${cause}). Revise sus permisos y el espacio libre.`,
    ),
  damaged: (folder: string, cause: Text): Problem =>
    problem(
      'damaged-campaign',
      `The campaign in ${folder} cannot be read (${cause.en}), and was left untouched. Restore a backup, with "Check and restore" or \`sootline restore\`.`,
      `La campaña de ${folder} no se puede leer (${cause.es}) y se dejó intacta. Restaure un respaldo, con "Revisar y restaurar" o \`sootline restore\`.`,
    ),
  damagedHistory: (cause: Text): Problem =>
    problem(
      'damaged-history',
      `The undo history is damaged (${cause.en}); the present records are sound. Forget the history, with "Check and restore" or \`sootline run CAMPAIGN campaign.forgetHistory\`, or restore a backup.`,
      `El historial de deshacer está dañado (${cause.es}); los registros actuales están íntegros. Olvide el historial, con "Revisar y restaurar" o \`sootline run CAMPAÑA campaign.forgetHistory\`, o restaure un respaldo.`,
    ),
  tooNew: (folder: string, version: number): Problem =>
    problem(
      'campaign-too-new',
      `The campaign in ${folder} has format ${version}, from a newer Sootline, and was left untouched. Update Sootline to open it.`,
      `La campaña de ${folder} tiene el formato ${version}, de un Sootline más reciente, y se dejó intacta. Actualice Sootline para abrirla.`,
    ),
  missingRecord: (name: string, id: string): Problem =>
    problem(
      'missing-record',
      `The campaign has no "${id}" among its ${name}. It may have been deleted or undone.`,
      `La campaña no tiene "${id}" en ${name}. Puede que se haya eliminado o deshecho.`,
    ),
};
