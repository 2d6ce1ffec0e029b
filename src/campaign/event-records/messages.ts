import { problem, type Problem } from '#core/problem';
import { joinTexts, text } from '#core/text';

export const staleRecord = problem(
  'stale-tracing',
  "Its sheet's times or scale have changed since it was traced. Follow it again in Paper, or bring all up to date.",
  'Los tiempos o la escala de su hoja cambiaron después de trazarla. Vuelva a seguirla en Papel, o actualice todo.',
);

export const problems = {
  about: (event: string, id: string, found: Problem): Problem => ({
    ...found,
    text: joinTexts([text(`Event ${event}, ${id}:`, `Evento ${event}, ${id}:`), found.text]),
  }),
  noOrigin: (event: string): Problem =>
    problem(
      'no-origin',
      `Event ${event} has no origin, so it is left out. Locate it, or add it to the table of events.`,
      `El evento ${event} no tiene origen, así que se omite. Localícelo o añádalo a la tabla de eventos.`,
    ),
  noEvent: (sensor: string): Problem =>
    problem(
      'no-event',
      `The records of ${sensor} hold none of the events, so they are left out. Check the dates.`,
      `Los registros de ${sensor} no contienen ninguno de los eventos, así que se omiten. Revise las fechas.`,
    ),
  noRecords: problem(
    'no-records',
    'No record holds any of the events. Check that the dates of the events and of the records agree.',
    'Ningún registro contiene alguno de los eventos. Compruebe que las fechas de los eventos y de los registros concuerdan.',
  ),
  tooManyBytes: (mostGb: number): Problem =>
    problem(
      'too-many-bytes',
      `The waveform files add up to more than ${mostGb} GB. Give fewer at a time, or import them into a campaign.`,
      `Los archivos de formas de onda suman más de ${mostGb} GB. Dé menos cada vez o impórtelos a una campaña.`,
    ),
  recordGone: problem(
    'record-gone',
    'That record, or its event, is no longer in the campaign. Choose another.',
    'Ese registro, o su evento, ya no está en la campaña. Elija otro.',
  ),
  tooLongToShow: (most: number): Problem =>
    problem(
      'too-long-to-show',
      `The window needs more than ${most} samples, too many to show. Shorten it; measuring is not affected.`,
      `La ventana necesita más de ${most} muestras, demasiadas para mostrarlas. Acórtela; la medición no se ve afectada.`,
    ),
};

export const actions = {
  codaSettings: text('Change the coda settings', 'Cambiar los ajustes de coda'),
  measureCodas: text('Measure codas', 'Medir codas'),
  sourceSettings: text('Change the source settings', 'Cambiar los ajustes de fuente'),
  fitSpectra: text('Fit spectra', 'Ajustar espectros'),
  reviewSpectrum: text('Change the fit of a spectrum', 'Cambiar el ajuste de un espectro'),
  attenuation: text('Change Q(f) of stations', 'Cambiar la Q(f) de las estaciones'),
  splitSettings: text('Change the splitting settings', 'Cambiar los ajustes de birrefringencia'),
  measureSplitting: text('Measure splitting', 'Medir la birrefringencia'),
  reviewSplitting: text(
    'Review a splitting measurement',
    'Revisar una medición de birrefringencia',
  ),
  turnSensor: text("State a sensor's orientation", 'Indicar la orientación de un sensor'),
};
