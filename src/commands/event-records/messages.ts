import { problem, type Problem } from '#core/problem';
import { joinTexts, text } from '#core/text';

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
};
