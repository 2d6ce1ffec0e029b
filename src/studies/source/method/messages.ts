import { problem, type Problem } from '#core/problem';

export const problems = {
  noPosition: problem(
    'unknown-station',
    'The station is not listed for that date, so its distance is not known. Add it to the stations.',
    'La estación no figura para esa fecha, así que no se conoce su distancia. Añádala a las estaciones.',
  ),
  zeroDistance: problem(
    'zero-distance',
    'The distance to the station is zero. Use the hypocentral distance, or check the positions.',
    'La distancia a la estación es cero. Use la distancia hipocentral o revise las posiciones.',
  ),
  noHorizontals: problem(
    'no-horizontals',
    'The sensor has no horizontal channel. Use all components.',
    'El sensor no tiene canales horizontales. Use todas las componentes.',
  ),
  channelLeftOut: (id: string): Problem =>
    problem(
      'channel-left-out',
      `You left ${id} out, so it is not combined with the others. To take it back, fit each component alone and use it there.`,
      `Usted omitió ${id}, así que no se combina con las demás. Para recuperarlo, ajuste cada componente sola y úselo ahí.`,
    ),
  fewComponents: (count: number): Problem =>
    problem(
      'few-components',
      `The spectrum rests on ${count === 1 ? 'one channel' : `${count} channels`}, so the moment may be low.`,
      `El espectro se basa en ${count === 1 ? 'un canal' : `${count} canales`}, así que el momento puede salir bajo.`,
    ),
  sInTaper: problem(
    's-in-taper',
    "S falls on the window's tapered start, which distorts the spectrum. Start the window earlier, by a twentieth of its length or more.",
    'La S cae en el inicio suavizado de la ventana, lo que deforma el espectro. Empiece la ventana antes, al menos una vigésima parte de su duración.',
  ),
  narrowBand: problem(
    'narrow-band',
    'The band is too narrow for a fit, which needs a third of a decade above one cycle of the window. Widen it, or lengthen the window.',
    'La banda es demasiado estrecha para un ajuste, que necesita un tercio de década por encima de un ciclo de la ventana. Amplíela o alargue la ventana.',
  ),
  bandCut: (highHz: number): Problem =>
    problem(
      'band-cut',
      `The band is cut at ${Number(highHz.toPrecision(3))} Hz, four fifths of the Nyquist frequency.`,
      `La banda se corta en ${Number(highHz.toPrecision(3))} Hz, cuatro quintos de la frecuencia de Nyquist.`,
    ),
  badResponse: problem(
    'bad-response',
    'The instrument response is zero or infinite within the band. Check its gain, poles and zeros.',
    'La respuesta instrumental es nula o infinita dentro de la banda. Revise su ganancia, polos y ceros.',
  ),
  notCounts: (unit: string): Problem =>
    problem(
      'not-counts',
      `The file says that its samples are in ${unit}, yet they were divided by the response as counts. If the instrument was already removed, the moment is wrong: use the raw record.`,
      `El archivo dice que sus muestras están en ${unit}, pero se dividieron por la respuesta como cuentas. Si ya se quitó el instrumento, el momento es erróneo: use el registro original.`,
    ),
  noSignal: problem(
    'no-signal',
    'The S wave does not stand above the noise: the channel is dead, or the event too weak.',
    'La onda S no sobresale del ruido: el canal está muerto o el sismo es demasiado débil.',
  ),
  overCorrected: problem(
    'over-corrected',
    "The path correction is too large to compute. Check the station's Q and its distance.",
    'La corrección de trayecto es demasiado grande para calcularla. Revise la Q de la estación y su distancia.',
  ),
  cornerAtEdge: problem(
    'corner-at-edge',
    "The corner is at the band's edge, so the radius and stress drop are only bounds.",
    'La esquina está en el borde de la banda, así que el radio y la caída de esfuerzo son solo cotas.',
  ),
  cornerPoorlyBound: (rangeHz: readonly number[]): Problem => {
    const [low, high] = rangeHz.map((hz) => Number(hz.toPrecision(2)));
    return problem(
      'corner-poorly-bound',
      `The corner is poorly bound: any from ${low} to ${high} Hz fits, so do not rely on the radius or stress drop. More stations, a wider band or a known t* would settle it.`,
      `La esquina está mal acotada: ajusta cualquiera de ${low} a ${high} Hz, así que no confíe en el radio ni en la caída de esfuerzo. Más estaciones, una banda más ancha o un t* conocido la fijarían.`,
    );
  },
  eventPoorlyBound: problem(
    'corner-poorly-bound',
    'The event’s corner is poorly bound, or at the band’s edge, so do not rely on its radius or stress drop. More stations, or larger events at the same ones, may settle it.',
    'La esquina del evento está mal acotada o en el borde de la banda, así que no confíe en su radio ni en su caída de esfuerzo. Más estaciones, o sismos mayores en las mismas, pueden fijarla.',
  ),
  heldBack: (count: number): Problem =>
    problem(
      'earlier-fit',
      `Events fitted by an earlier version: ${count}. It held t* back above 0.05 s, which lowers the corner and stress drop on soft sites. Fit them again in Source.`,
      `Eventos ajustados con una versión anterior: ${count}. Esta frenaba t* por encima de 0.05 s, lo que baja la esquina y la caída de esfuerzo en sitios blandos. Ajústelos de nuevo en Fuente.`,
    ),
  windowBeforeS: problem(
    'window-before-s',
    'The window would end before S. Make it longer, or start it later.',
    'La ventana terminaría antes de S. Alárguela o empiécela más tarde.',
  ),
  limitsCrossed: problem(
    't-star-limits',
    'The least t* is above the greatest. Lower it, or raise the other.',
    'El t* mínimo supera al máximo. Bájelo, o suba el otro.',
  ),
  noSharedEvents: problem(
    'no-shared-events',
    'It has no spectrum of an event that a station of known Q also has. Measure more events, or give another station its Q.',
    'No tiene espectro de ningún sismo que también tenga una estación de Q conocida. Mida más sismos o dé su Q a otra estación.',
  ),
  noLoss: problem(
    'no-loss',
    "No Q(f) with n from −0.2 to 1.5 makes its spectra agree with the known stations'. Check its response, and look for a site effect.",
    'Ninguna Q(f) con n de −0.2 a 1.5 hace concordar sus espectros con los de las estaciones conocidas. Revise su respuesta y busque un efecto de sitio.',
  ),
};
