import { problem, type Problem } from '#core/problem';
import { joinTexts, text, type Text } from '#core/text';
import { quoted } from '../table/messages';

export const formatNames = {
  deck: text('HYPO71 deck', 'Archivo HYPO71'),
  'phase-cards': text('HYPO71 phase cards', 'Tarjetas de fases HYPO71'),
  'summary-cards': text('HYPO71 summary cards', 'Tarjetas de resumen HYPO71'),
};

export const problems = {
  eventSkipped: (event: string, found: Problem): Problem => ({
    ...found,
    code: 'event-skipped',
    text: joinTexts([
      text(`Event ${event} was left out.`, `Se omitió el evento ${event}.`),
      found.text,
    ]),
  }),
  cardSkipped: (found: Problem): Problem => ({
    ...found,
    code: 'card-skipped',
    text: joinTexts([text('Left out.', 'Se omitió.'), found.text]),
  }),
  more: problem(
    'more-warnings',
    'More cards have the same fault from here on; they are not listed.',
    'Más tarjetas tienen el mismo fallo a partir de aquí; no se listan.',
  ),
  notNumber: (written: string, from: number, to: number) =>
    problem(
      'card-number',
      `Columns ${from} to ${to} hold ${quoted(written)}, which is not a number. Check that the fields are in their columns, with blanks and no tabs.`,
      `Las columnas ${from} a ${to} contienen ${quoted(written)}, que no es un número. Compruebe que los campos estén en sus columnas, con espacios y sin tabuladores.`,
    ),
  looseDigits: (written: string, value: number) =>
    problem(
      'loose-digits',
      `${quoted(written)} has no decimal point and does not fill its field, so it was read as ${value}, as HYPO71 does. Add the point if you meant otherwise.`,
      `${quoted(written)} no lleva punto decimal ni llena su campo, así que se leyó como ${value}, igual que HYPO71. Añada el punto si quería otro valor.`,
    ),
  notAngle: (written: string) =>
    problem(
      'card-angle',
      `${quoted(written)} is not degrees and minutes. Check the columns; the hemisphere is a letter, not a sign.`,
      `${quoted(written)} no son grados y minutos. Revise las columnas; el hemisferio es una letra, no un signo.`,
    ),
  notHemisphere: (written: string) =>
    problem(
      'card-hemisphere',
      `${quoted(written)} is not a hemisphere. Write N or S after the latitude, and E or W after the longitude.`,
      `${quoted(written)} no es un hemisferio. Escriba N o S tras la latitud, y E o W tras la longitud.`,
    ),
  notDate: (written: string) =>
    problem(
      'card-date',
      `${quoted(written)} is not a date. Write year, month, day and hour with two digits each.`,
      `${quoted(written)} no es una fecha. Escriba año, mes, día y hora con dos cifras cada uno.`,
    ),
  shortCard: problem(
    'card-short',
    'The card is incomplete. Complete it, or check whether the file was truncated.',
    'La tarjeta está incompleta. Complétela, o compruebe si el archivo está truncado.',
  ),
  unknownCard: problem(
    'card-unknown',
    'This is no heading, RESET or station card, and was passed over. If it is one, check its columns.',
    'No es una tarjeta de título, RESET ni estación, y se pasó por alto. Si lo es, revise sus columnas.',
  ),
  noStations: problem(
    'deck-no-stations',
    'No station card was found, so this is not a whole HYPO71 deck. Station names begin in column 3.',
    'No hay tarjetas de estación, así que no es un archivo HYPO71 completo. Los nombres de estación empiezan en la columna 3.',
  ),
  noModel: problem(
    'deck-no-model',
    'The deck ends before its model, so it seems truncated. A blank card and the layers must follow the stations.',
    'El archivo termina antes del modelo, así que parece truncado. Tras las estaciones deben ir una tarjeta en blanco y las capas.',
  ),
  noControlCard: problem(
    'deck-no-control',
    'The control card is missing, or the deck is truncated. It must follow the layers and a blank card.',
    'Falta la tarjeta de control, o el archivo está truncado. Debe seguir a las capas y a una tarjeta en blanco.',
  ),
  badVpVs: (value: number) =>
    problem(
      'deck-vp-vs',
      `The control card gives a Vp/Vs of ${value}. Write one above 1, such as 1.73, in columns 16 to 20.`,
      `La tarjeta de control da un Vp/Vs de ${value}. Escriba uno mayor que 1, como 1.73, en las columnas 16 a 20.`,
    ),
  elevationVariant: problem(
    'deck-variant',
    'TEST 15 and 20 belong to a variant of HYPO71 that uses station elevations. The deck was read as the original, which ignores them; switch elevations on to follow the variant.',
    'TEST 15 y 20 son de una variante de HYPO71 que usa las elevaciones. El archivo se leyó como el original, que las ignora; active las elevaciones para seguir la variante.',
  ),
  otherProgram: (test: number) =>
    problem(
      'deck-other-program',
      `HYPO71 has no TEST ${test}. If this is SEISAN's STATION0.HYP, import it into a campaign, apart from the readings. Otherwise remove the card.`,
      `HYPO71 no tiene TEST ${test}. Si es el STATION0.HYP de SEISAN, impórtelo en una campaña, aparte de las lecturas. Si no, quite la tarjeta.`,
    ),
  variableLayer: problem(
    'deck-variable-layer',
    'The deck turns station delays into a first layer of varying thickness. They are used as plain delays, so results may differ from HYPO71.',
    'El archivo convierte los retardos en una primera capa de espesor variable. Se usan como retardos simples, así que el resultado puede diferir de HYPO71.',
  ),
  stationTwice: (code: string) =>
    problem(
      'station-twice',
      `Station ${code} is listed again with other values. The first card was used.`,
      `La estación ${code} se repite con otros valores. Se usó la primera tarjeta.`,
    ),
  sCode: (code: number) =>
    problem(
      'card-s-code',
      `S has weight code ${code}, and is not used. Write 0 to 4; for S−P, put 9 on P.`,
      `S tiene código de peso ${code} y no se usa. Escriba de 0 a 4; para S−P, ponga 9 en P.`,
    ),
  untrustedAlone: problem(
    'card-untrusted-alone',
    'This weight code asks for S−P, but the card has no S, so the reading is not used.',
    'Este código de peso pide S−P, pero la tarjeta no tiene S, así que la lectura no se usa.',
  ),
  wrongTime: problem(
    'card-wrong-time',
    'Left out. The date or hour is far from that of the other cards of its event. Correct it, or add an instruction card between two events.',
    'Se omitió. La fecha u hora está lejos de las demás tarjetas de su evento. Corríjala, o añada una tarjeta de instrucción entre dos eventos.',
  ),
  noReadings: problem(
    'event-unreadable',
    'None of the cards of the event that ends here could be read. Correct them.',
    'No se pudo leer ninguna tarjeta del evento que termina aquí. Corríjalas.',
  ),
  noLastInstruction: problem(
    'deck-cut',
    'The last event has no instruction card, so the file may be truncated. The event was kept, with its S readings; check that it is whole.',
    'El último evento no tiene tarjeta de instrucción, así que el archivo puede estar truncado. Se conservó, con sus lecturas S; compruebe que esté completo.',
  ),
  noHypocentreCard: problem(
    'deck-no-hypocentre',
    'The instruction card fixes the hypocentre, but no card follows to give it. Add that card.',
    'La tarjeta de instrucción fija el hipocentro, pero no le sigue la que lo indica. Añádala.',
  ),
  holdNeedsDeck: problem(
    'hold-needs-deck',
    'What this card fixes depends on the rest of its deck, so the event was left free.',
    'Lo que fija esta tarjeta depende del resto del archivo HYPO71, así que el evento quedó libre.',
  ),
  sIgnored: problem(
    's-ignored',
    'This instruction card has no 1 in column 18, so the S readings are switched off, as in HYPO71. The same goes for others like it.',
    'Esta tarjeta de instrucción no tiene un 1 en la columna 18, así que las lecturas S quedan desactivadas, como en HYPO71. Lo mismo vale para otras iguales.',
  ),
  solvedAgain: problem(
    'solved-again',
    'This event has several instruction cards. Only the first is followed.',
    'Este evento tiene varias tarjetas de instrucción. Solo se sigue la primera.',
  ),
  secondDeck: problem(
    'second-deck',
    'Another deck or model begins here. Split the file, with one model in each part.',
    'Aquí empieza otro bloque u otro modelo. Divida el archivo, con un modelo en cada parte.',
  ),
  partedByTime: (minutes: number) =>
    problem(
      'parted-by-time',
      `There are no instruction cards, so a new event begins wherever the time jumps by over ${minutes} minutes, as here.`,
      `No hay tarjetas de instrucción, así que empieza un evento nuevo donde el tiempo salta más de ${minutes} minutos, como aquí.`,
    ),
  noHemispheres: problem(
    'no-hemispheres',
    'No heading gives the hemispheres, so north and west were assumed. For others, add a first line such as "DATE LAT S LONG E".',
    'Ningún encabezado indica los hemisferios, así que se supuso norte y oeste. Para otros, añada una primera línea como "DATE LAT S LONG E".',
  ),
  longName: (code: string) =>
    problem(
      'card-long-name',
      `Station ${code} has more than the 4 characters that a card holds. Rename it, or export tables.`,
      `La estación ${code} tiene más de los 4 caracteres que caben en una tarjeta. Cámbiele el nombre, o exporte tablas.`,
    ),
  tooWide: (value: number, width: number) =>
    problem(
      'card-too-wide',
      `The value ${value} does not fit the ${width} columns that a card has for it. Check it, or export tables.`,
      `El valor ${value} no cabe en las ${width} columnas que tiene en la tarjeta. Revíselo, o exporte tablas.`,
    ),
  lost: (what: Text, count: number) =>
    problem('not-on-cards', `${what.en} (${count}).`, `${what.es} (${count}).`),
  spiltHeight: (code: string, heightM: number) =>
    problem(
      'spilt-height',
      `The height of ${code} runs past column 27, and was read whole, as ${heightM} m. Programs that count columns take its end for a delay: move it to columns 24 to 27.`,
      `La altura de ${code} pasa de la columna 27, y se leyó entera, como ${heightM} m. Los programas que cuentan columnas toman su final por un retardo: llévela a las columnas 24 a 27.`,
    ),
  notClock: (written: string) =>
    problem(
      'card-clock',
      `${quoted(written)} is not a time of day. Write the hour and minute in columns 8 to 11, and the seconds in 12 to 17.`,
      `${quoted(written)} no es una hora del día. Escriba la hora y el minuto en las columnas 8 a 11, y los segundos en 12 a 17.`,
    ),
  looseSummary: problem(
    'loose-summary',
    "What follows the depth is not in HYPO71's columns, so the magnitude, RMS and errors of this card were not read. To keep them, put them in their columns, or in a table with a header.",
    'Lo que sigue a la profundidad no está en las columnas de HYPO71, así que no se leyeron la magnitud, el RMS ni los errores de esta tarjeta. Para conservarlos, póngalos en sus columnas, o en una tabla con encabezado.',
  ),
};

/** What cards cannot hold. */
export const losses = {
  letters: text(
    'Letters outside ASCII, which would shift the columns, were replaced in titles or comments',
    'Se sustituyeron en títulos o comentarios las letras fuera de ASCII, que desplazarían las columnas',
  ),
  century: text(
    'Dates outside 1950 to 2049 lose their century',
    'Las fechas fuera de 1950 a 2049 pierden el siglo',
  ),
  unlocated: text('Events with no origin were left out', 'Se omitieron los eventos sin origen'),
  unpicked: text('Events with no P or S were left out', 'Se omitieron los eventos sin P ni S'),
  ids: text(
    'Cards hold no event ids, so events will be known by their order',
    'Las tarjetas no llevan identificador, así que los eventos se conocerán por su orden',
  ),
  manyReadings: text(
    'Events have more than the 100 readings that HYPO71 takes',
    'Hay eventos con más de las 100 lecturas que admite HYPO71',
  ),
  manyStations: text(
    'There are stations beyond the 150 that HYPO71 takes',
    'Hay más estaciones que las 150 que admite HYPO71',
  ),
  manyLayers: text(
    'There are layers beyond the 20 that HYPO71 takes',
    'Hay más capas que las 20 que admite HYPO71',
  ),
  otherPhases: text(
    'Readings other than P, S and the coda of a P were left out',
    'Se omitieron las lecturas distintas de P, S y la coda de una P',
  ),
  rounded: text(
    'Times were rounded to fit their five columns',
    'Se redondearon tiempos para que cupieran en sus cinco columnas',
  ),
  amplitudes: text(
    'Amplitudes were left out: a card holds one, in mm',
    'Se omitieron amplitudes: en una tarjeta cabe una, en mm',
  ),
  holds: text(
    'An epicentre or time held on its own was left free',
    'Un epicentro o un tiempo fijado por separado quedó libre',
  ),
  epochs: text(
    'Only the last listed epoch of each station was written',
    'Solo se escribió la última época listada de cada estación',
  ),
  stationDetails: text(
    'S delays, partial weights or elevations below −999 m of stations were left out',
    'Se omitieron retardos de S, pesos parciales o elevaciones bajo −999 m de estaciones',
  ),
  modelTop: text(
    'The model was made to begin at sea level',
    'Se hizo empezar el modelo al nivel del mar',
  ),
  vpVs: text(
    'Layers with a Vp/Vs of their own were given the mean',
    'A las capas con Vp/Vs propio se les dio el promedio',
  ),
  settings: text(
    'HYPO71 has no use of elevations, VELEST or Huber weights, or a weight for S; such settings were left out',
    'HYPO71 no usa elevaciones, pesos de VELEST o Huber, ni un peso para S; se omitieron esos ajustes',
  ),
};
