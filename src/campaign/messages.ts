import { problem, type Problem } from '#core/problem';

export const problems = {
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
  damaged: (folder: string, cause: string): Problem =>
    problem(
      'damaged-campaign',
      `The campaign in ${folder} cannot be read (${cause}), and was left untouched. Open a copy of it.`,
      `La campaña de ${folder} no se puede leer (${cause}) y se dejó intacta. Abra una copia.`,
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
