import { problem, type Problem } from '#core/problem';
import { text } from '#core/text';
import { quoted } from '../table/messages';

export const formatNames = {
  nordic: text('Nordic (SEISAN)', 'Nórdico (SEISAN)'),
  nordic2: text('Nordic2 (SEISAN 12)', 'Nórdico 2 (SEISAN 12)'),
  station0: text('STATION0.HYP (SEISAN)', 'STATION0.HYP (SEISAN)'),
  quakeml: text('QuakeML', 'QuakeML'),
  hypoinverse: text('HYPOINVERSE archive', 'Archivo HYPOINVERSE'),
  'hypoinverse-stations': text('HYPOINVERSE stations', 'Estaciones de HYPOINVERSE'),
  hypodd: text('hypoDD phases', 'Fases de hypoDD'),
  'hypodd-stations': text('hypoDD stations', 'Estaciones de hypoDD'),
  'hypodd-events': text('hypoDD events', 'Eventos de hypoDD'),
  'hypodd-results': text('hypoDD locations', 'Localizaciones de hypoDD'),
  'hypoinverse-summary': text('HYPOINVERSE summary', 'Resumen de HYPOINVERSE'),
  'hypoinverse-model': text('HYPOINVERSE model', 'Modelo de HYPOINVERSE'),
  'nonlinloc-picks': text('NonLinLoc phases', 'Fases de NonLinLoc'),
  'nonlinloc-results': text('NonLinLoc locations', 'Localizaciones de NonLinLoc'),
  'real-stations': text('REAL stations', 'Estaciones de REAL'),
  seiscomp: text('SeisComP XML', 'XML de SeisComP'),
  isf: text('ISF bulletin', 'Boletín ISF'),
  zmap: text('ZMAP', 'ZMAP'),
};

export const problems = {
  noEvents: problem(
    'bulletin-empty',
    'No event in it could be read. Check that it is whole, and not the answer to an empty search.',
    'No se pudo leer ningún evento. Compruebe que está completo y que no es la respuesta a una búsqueda vacía.',
  ),
  noHeader: problem(
    'bulletin-no-header',
    'The lines from here on have no readable event header above them, so they were left out. Restore or correct that line.',
    'Las líneas que siguen no tienen encima un encabezado de evento legible, así que se omitieron. Restaure o corrija esa línea.',
  ),
  cut: problem(
    'bulletin-cut',
    'The last event is not closed, so the file may be truncated. Check that the event is whole.',
    'El último evento no está cerrado, así que el archivo puede estar truncado. Compruebe que el evento esté completo.',
  ),
  cutLine: problem(
    'bulletin-cut-line',
    'The line ends in the middle of a field, so the file seems truncated. Get a whole copy.',
    'La línea termina a mitad de un campo, así que el archivo parece truncado. Consiga una copia completa.',
  ),
  badValue: (name: string, written: string): Problem =>
    problem(
      'bulletin-value',
      `${quoted(written)} is not a possible ${name}. Correct it, and check that the fields are in their places.`,
      `${quoted(written)} no es un valor posible de "${name}". Corríjalo, y compruebe que los campos están en su lugar.`,
    ),
  partialOrigin: problem(
    'bulletin-partial-origin',
    'This origin lacks its time, latitude, longitude or depth, so the event is kept without it. Locate the event, or complete the origin.',
    'A este origen le falta la hora, la latitud, la longitud o la profundidad, así que el evento se conserva sin él. Localícelo, o complete el origen.',
  ),
  otherOrigins: (count: number): Problem =>
    problem(
      'other-origins',
      `Only the preferred origin of each event is taken. Other origins: ${count}.`,
      `Solo se toma el origen preferido de cada evento. Otros orígenes: ${count}.`,
    ),
  overtaken: (count: number): Problem =>
    problem(
      'later-branch',
      `Only first arrivals are located, so readings that follow another branch of their phase, as Pg follows Pn, were switched off: ${count}.`,
      `Solo se localiza con primeras llegadas, así que se desactivaron las lecturas que siguen a otra rama de su fase, como Pg a Pn: ${count}.`,
    ),
  otherPhases: (count: number): Problem =>
    problem(
      'other-phases',
      `Readings of other phases than P, S, Sp, coda and the amplitude for ML are kept, but no method uses them: ${count}.`,
      `Las lecturas de fases distintas de P, S, Sp, coda y la amplitud para ML se conservan, pero ningún método las usa: ${count}.`,
    ),
  otherAmplitudes: (count: number): Problem =>
    problem(
      'other-amplitudes',
      `Amplitudes that have no time, or are not of a kind that Sootline uses, were left out: ${count}.`,
      `Se omitieron las amplitudes sin hora, o de un tipo que Sootline no usa: ${count}.`,
    ),
  depthsInKm: problem(
    'quakeml-shallow',
    'QuakeML gives depths in metres, and none here reaches 800. They were read as written; if the file meant km, correct it.',
    'QuakeML da las profundidades en metros, y aquí ninguna llega a 800. Se leyeron tal cual; si el archivo quería decir km, corríjalo.',
  ),
  badXml: (cause: string): Problem =>
    problem(
      'bad-xml',
      `It is not well-formed XML (${cause}). Get a whole copy of the file.`,
      `No es XML bien formado (${cause}). Consiga una copia completa del archivo.`,
    ),
  hypoddShape: (count: number): Problem =>
    problem(
      'hypodd-line',
      `This line does not have the ${count} values that hypoDD expects. Put blanks between them.`,
      `Esta línea no tiene los ${count} valores que espera hypoDD. Sepárelos con espacios.`,
    ),
  tooFewValues: (count: number, format: string): Problem =>
    problem(
      'bulletin-short-line',
      `This line does not have the ${count} values that ${format} expects. Complete it, with blanks between them.`,
      `Esta línea no tiene los ${count} valores que espera ${format}. Complétela, separándolos con espacios.`,
    ),
  notGeographic: problem(
    'nonlinloc-no-transform',
    'This event was located with TRANS NONE, so its position is in km on a grid. It is kept without its origin. Locate it again.',
    'Este evento se localizó con TRANS NONE, así que su posición está en km de una malla. Se conserva sin su origen. Localícelo de nuevo.',
  ),
  notAccepted: (status: string): Problem =>
    problem(
      'nonlinloc-status',
      `NonLinLoc marks this location as ${quoted(status)}. Check it, or locate the event again.`,
      `NonLinLoc marca esta localización como ${quoted(status)}. Revísela, o localice el evento de nuevo.`,
    ),
  loosePicks: (count: number): Problem =>
    problem(
      'seiscomp-loose-picks',
      `Picks that belong to no origin of an event were left out: ${count}. To have them, associate them first.`,
      `Se omitieron las lecturas que no pertenecen a ningún origen de un evento: ${count}. Para tenerlas, asócielas antes.`,
    ),
  heightsInMetres: problem(
    'real-heights',
    'REAL gives elevations in km, but these are too large for that, so they were read as metres. Check them.',
    'REAL da las elevaciones en km, pero estas son demasiado grandes para serlo, así que se leyeron como metros. Revíselas.',
  ),
  shearModel: problem(
    'crh-shear-model',
    'The title speaks of S velocities, but they were read as Vp. If so, use the file of P velocities instead.',
    'El título habla de velocidades S, pero se leyeron como Vp. Si lo son, use el archivo de velocidades P.',
  ),
  noStations: problem(
    'station0-no-stations',
    'No station line could be read. Check the columns: the code in 2 to 6, then latitude and longitude in degrees and minutes.',
    'No se pudo leer ninguna línea de estación. Revise las columnas: el código en 2 a 6, y luego latitud y longitud en grados y minutos.',
  ),
  noPosition: (code: string) =>
    problem(
      'station0-no-position',
      `Station ${code} has no position. Add it, or remove the line.`,
      `La estación ${code} no tiene posición. Añádala o quite la línea.`,
    ),
  noTitles: problem(
    'hypodd-station-order',
    'The file has no header, so its columns were taken as station, latitude, longitude and elevation in metres. If they are otherwise, add a header that names them.',
    'El archivo no tiene encabezado, así que sus columnas se tomaron como estación, latitud, longitud y elevación en metros. Si son otras, añada un encabezado que las nombre.',
  ),
  noModel: problem(
    'station0-no-model',
    'The file ends before its layers and control line, so only the stations were read. Check whether it is truncated.',
    'El archivo termina antes de sus capas y su línea de control, así que solo se leyeron las estaciones. Compruebe si está truncado.',
  ),
  testsIgnored: problem(
    'station0-tests',
    "The RESET TEST lines and distance weights are settings of SEISAN's own locator, and are not taken. Set the weighting in Locate.",
    'Las líneas RESET TEST y los pesos por distancia son ajustes del localizador de SEISAN, y no se toman. Ajuste la ponderación en Localizar.',
  ),
  badName: (code: string, width: number): Problem =>
    problem(
      'station-name-unfit',
      `Station ${code} does not fit this format, which takes ${width} characters and no blank. Rename it, or export tables.`,
      `La estación ${code} no cabe en este formato, que admite ${width} caracteres sin espacios. Cámbiele el nombre, o exporte tablas.`,
    ),
  unnamedAmplitudes: problem(
    'unnamed-amplitudes',
    'Amplitudes with no name of a phase, as here, were taken as amplitudes for ML, in nm. If they are of another kind, name their phase.',
    'Las amplitudes sin nombre de fase, como esta, se tomaron como amplitudes para ML, en nm. Si son de otro tipo, nombre su fase.',
  ),
  amplitudesOnPhases: problem(
    'amplitudes-on-phases',
    'Amplitudes on the line of a P or an S, as here, are kept, but not used. For ML, give each a line of its own, named IAML.',
    'Las amplitudes en la línea de una P o una S, como esta, se conservan, pero no se usan. Para ML, dé a cada una su propia línea, llamada IAML.',
  ),
  weightsInPerCent: problem(
    'weights-in-per-cent',
    'The weights of the arrivals go far above 1, so they were read as per cent: 100 is code 0, and 25 is code 3.',
    'Los pesos de las llegadas superan con mucho 1, así que se leyeron como porcentajes: 100 es el código 0, y 25 el código 3.',
  ),
  weightsLikeCodes: problem(
    'weights-like-codes',
    "The weights of the arrivals look like HYPO71's codes, but were read as QuakeML defines them: 0 is unused, and 1 or more is full weight. Check the codes of the readings.",
    'Los pesos de las llegadas parecen códigos de HYPO71, pero se leyeron como los define QuakeML: 0 es sin usar, y 1 o más es peso completo. Revise los códigos de las lecturas.',
  ),
};

/** What a format cannot hold. The count follows in brackets. */
export const losses = {
  longIds: text(
    'Ids too long for a line were left out',
    'Se omitieron los identificadores demasiado largos para una línea',
  ),
  unlocated: text('Events with no origin were left out', 'Se omitieron los eventos sin origen'),
  untimed: text(
    'Events with neither origin nor readings were left out',
    'Se omitieron los eventos sin origen ni lecturas',
  ),
  ids: text(
    'Event ids that are not whole numbers were replaced by numbers',
    'Los identificadores de evento que no son números enteros se cambiaron por números',
  ),
  rounded: text(
    'Times of readings were rounded to fit',
    'Se redondearon horas de lecturas para que cupieran',
  ),
  roundedOrigins: text('Origins were rounded to fit', 'Se redondearon orígenes para que cupieran'),
  farReadings: text(
    'Readings too far in time from their event were left out',
    'Se omitieron lecturas demasiado lejanas en el tiempo de su evento',
  ),
  phases: text(
    'Readings of phases that the format has no place for were left out',
    'Se omitieron las lecturas de fases que no tienen lugar en el formato',
  ),
  switchedOff: text(
    'Readings that are switched off were written as unused, without their own weight',
    'Las lecturas desactivadas se escribieron como no usadas, sin su propio peso',
  ),
  untrusted: text(
    'Readings that count only as S−P were written as unused',
    'Las lecturas que solo cuentan como S−P se escribieron como no usadas',
  ),
  polarities: text('First motions were left out', 'Se omitieron los primeros movimientos'),
  onsets: text('Onsets were left out', 'Se omitieron los tipos de inicio'),
  amplitudes: text('Amplitudes were left out', 'Se omitieron amplitudes'),
  uncertainties: text(
    'Uncertainties of readings were left out',
    'Se omitieron las incertidumbres de las lecturas',
  ),
  channels: text(
    'Channel codes were left out or shortened',
    'Se omitieron o acortaron códigos de canal',
  ),
  sources: text(
    'Whether a reading was made on paper, on a digital record or automatically was left out',
    'Se omitió si una lectura se hizo en papel, en un registro digital o automáticamente',
  ),
  magnitudes: text(
    'Magnitudes were left out, or lost the name of their scale',
    'Se omitieron magnitudes, o perdieron el nombre de su escala',
  ),
  holds: text(
    'Held depths, epicentres or times were left free',
    'Quedaron libres profundidades, epicentros o tiempos fijados',
  ),
  appraisal: text(
    'Quality letters, caveats or covariances of origins were left out',
    'Se omitieron letras de calidad, advertencias o covarianzas de los orígenes',
  ),
  ownColumns: text(
    "Events' types or columns of your own were left out",
    'Se omitieron tipos de evento o columnas propias',
  ),
  stationDetails: text(
    'Earlier epochs, weights, delays or corrections of stations were left out',
    'Se omitieron épocas anteriores, pesos, retardos o correcciones de estaciones',
  ),
};
