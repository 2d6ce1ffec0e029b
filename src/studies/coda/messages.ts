import type { CodaMethod } from '#campaign/coda-decay/method/models';
import { problem } from '#core/problem';
import { text } from '#core/text';
import { methodNames } from './figures/words';

export const actions = {
  averaging: text('Change the means of coda Q', 'Cambiar las medias de la Q de coda'),
  changePaths: text('Change paths of coda Q', 'Cambiar trayectos de la Q de coda'),
  excludeStation: text('Change the stations of coda Q', 'Cambiar las estaciones de la Q de coda'),
  removeImported: text('Remove imported Q/f', 'Quitar Q/f importadas'),
};

export const problems = {
  noPath: (key: string) =>
    problem(
      'no-coda-path',
      `There is no path "${key}". Take its key from the list of paths.`,
      `No existe el trayecto "${key}". Tome su clave de la lista de trayectos.`,
    ),
  noBaseline: problem(
    'no-q-over-f',
    'No envelope or imported path has a current Q/f. Outline a coda in Paper, or measure the stale ones.',
    'Ninguna envolvente ni trayecto importado tiene una Q/f vigente. Contornee una coda en Papel o mida las desactualizadas.',
  ),
  methodAssumed: (method: CodaMethod) =>
    problem(
      'coda-method-assumed',
      `Rows that name no method are taken as fitted by that of Coda Q, ${methodNames[method].en}. Otherwise undo, and add a column "method" with sato or aki-chouet.`,
      `Las filas sin método se toman como ajustadas con el de Q de coda, ${methodNames[method].es}. Si no es así, deshaga y añada una columna "método" con sato o aki-chouet.`,
    ),
  replaced: (count: number) =>
    problem(
      'coda-rows-replaced',
      `Values of Q/f that replace earlier ones of the same path and window: ${count}.`,
      `Valores de Q/f que sustituyen a otros del mismo trayecto y ventana: ${count}.`,
    ),
  otherMethod: (method: CodaMethod) =>
    problem(
      'other-coda-method',
      `This imported Q/f is by another method, ${methodNames[method].en}. Choose that method to see it.`,
      `Esta Q/f importada es de otro método, ${methodNames[method].es}. Elija ese método para verla.`,
    ),
  copy: problem(
    'coda-measured-too',
    'The campaign has measured this coda itself, so the imported Q/f stays out.',
    'La campaña midió esta misma coda, así que la Q/f importada queda fuera.',
  ),
  pathExcluded: problem(
    'path-left-out',
    'You left this path out. Take it back in Paths.',
    'Usted omitió este trayecto. Recupérelo en Trayectos.',
  ),
  stationExcluded: problem(
    'station-left-out',
    'You left this station out. Take it back in Paths.',
    'Usted omitió esta estación. Recupérela en Trayectos.',
  ),
  spreadingUnused: problem(
    'spreading-unused',
    "Sato's model has its own spreading, so --spreading changes nothing. Add --method aki-chouet to use it.",
    'El modelo de Sato tiene su propia expansión, así que --spreading no cambia nada. Añada --method aki-chouet para usarla.',
  ),
};
