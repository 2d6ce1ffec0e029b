import { problem, type Problem } from '#core/problem';
import type { Trace } from '#core/trace';

export const problems = {
  faintHorizontal: problem(
    'faint-horizontal',
    'One horizontal is far weaker than the other even before S. It may be dead, and the null false.',
    'Una horizontal es mucho más débil que la otra ya antes de la S. Puede estar muerta, y el nulo ser falso.',
  ),
  bandOpenAbove: problem(
    'band-past-nyquist',
    'The band reaches the Nyquist frequency, so only its low corner filters.',
    'La banda llega a la frecuencia de Nyquist, así que solo filtra su esquina inferior.',
  ),
  sOutsideRecord: problem(
    's-outside-record',
    'The S time lies outside the record, or in a gap. Check the time and its date.',
    'La hora de la S cae fuera del registro o en un hueco. Revise la hora y su fecha.',
  ),
  severalSensors: (sensors: readonly string[]): Problem =>
    problem(
      'several-sensors',
      `The traces are of several sensors: ${sensors.slice(0, 8).join(', ')}. Give one sensor's, or name it with --sensor.`,
      `Las trazas son de varios sensores: ${sensors.slice(0, 8).join(', ')}. Dé las de uno solo o nómbrelo con --sensor.`,
    ),
  missingComponent: (ids: readonly string[]): Problem =>
    problem(
      'missing-component',
      `A horizontal component is missing: at the S time there is only ${ids.join(', ')}. Splitting needs both horizontals.`,
      `Falta una componente horizontal: a la hora de la S solo hay ${ids.join(', ')}. La birrefringencia necesita las dos horizontales.`,
    ),
  tooManyComponents: (ids: readonly string[]): Problem =>
    problem(
      'too-many-components',
      `The sensor has more than three components: ${ids.join(', ')}. Give three.`,
      `El sensor tiene más de tres componentes: ${ids.join(', ')}. Dé tres.`,
    ),
  unequalRates: (traces: readonly Trace[]): Problem => {
    const rates = traces.map(({ id, samplingRateHz }) => `${id} ${samplingRateHz} Hz`).join(', ');
    return problem(
      'unequal-rates',
      `The components have unequal sampling rates: ${rates}. Resample them to one rate.`,
      `Las componentes tienen tasas de muestreo distintas: ${rates}. Remuestréelas a una sola.`,
    );
  },
  unknownDirection: (id: string): Problem =>
    problem(
      'unknown-direction',
      `The direction of ${id} is not known. Give its StationXML, or state where component 1 points.`,
      `No se conoce la dirección de ${id}. Dé su StationXML o indique hacia dónde apunta la componente 1.`,
    ),
  noVertical: problem(
    'no-vertical',
    'The vertical component is missing or dead. Splitting is measured on the horizontals alone.',
    'La componente vertical falta o está muerta. La birrefringencia se mide solo con las horizontales.',
  ),
  recordTooShort: problem(
    'record-too-short',
    'The record ends, or has a gap, too soon after S for a window and the longest delay. Use a longer record, or a shorter delay.',
    'El registro termina, o tiene un hueco, demasiado pronto tras la S para una ventana y el retardo máximo. Use un registro más largo o un retardo menor.',
  ),
  windowOutsideRecord: problem(
    'window-outside-record',
    'The window, with the longest delay after it, does not lie inside the record. Move it.',
    'La ventana, con el retardo máximo tras ella, no cae dentro del registro. Muévala.',
  ),
  windowTooShort: (least: number): Problem =>
    problem(
      'window-too-short',
      `The window holds fewer than ${least} samples. Lengthen it.`,
      `La ventana tiene menos de ${least} muestras. Alárguela.`,
    ),
  delayBelowSample: problem(
    'delay-below-sample',
    'The longest delay is less than one sample. Allow a longer one; it is in seconds.',
    'El retardo máximo es menor que una muestra. Permita uno mayor; va en segundos.',
  ),
  weakSignal: problem(
    'weak-signal',
    'S is weak against what comes before it.',
    'La S es débil frente a lo que la precede.',
  ),
  notLinear: problem(
    'not-linear',
    'The motion is only roughly linear.',
    'El movimiento es solo aproximadamente lineal.',
  ),
  unstableWindows: problem(
    'unstable-windows',
    'Other windows give other answers.',
    'Otras ventanas dan otras respuestas.',
  ),
  unstableBands: problem(
    'unstable-bands',
    'Other bands give other answers.',
    'Otras bandas dan otras respuestas.',
  ),
  wideRegion: problem('wide-region', 'The 95% region is wide.', 'La región del 95 % es amplia.'),
  methodsDisagree: problem(
    'methods-disagree',
    'The methods disagree.',
    'Los métodos no concuerdan.',
  ),
  poorCorrelation: problem(
    'poor-correlation',
    'The fast and slow waves are not much alike.',
    'Las ondas rápida y lenta se parecen poco.',
  ),
  skippedCycle: problem(
    'skipped-cycle',
    'Another answer fits nearly as well: a cycle may have been skipped.',
    'Otra respuesta ajusta casi igual: puede haberse saltado un ciclo.',
  ),
  delayAtLimit: problem(
    'delay-at-limit',
    'The delay is near the longest that was tried.',
    'El retardo está cerca del máximo que se probó.',
  ),
  nearNull: problem(
    'near-null',
    'The wave is polarized near the fast or the slow axis.',
    'La onda está polarizada cerca del eje rápido o del lento.',
  ),
};
