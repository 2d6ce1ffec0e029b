import type { CodaMethod } from '#campaign/coda-decay/method/models';
import { terms } from '#core/terms';
import { text, type Text } from '#core/text';
import type { PointRole } from '#studies/paper/method/hand-envelope/hand-envelope';

export const words = {
  paper: text('Paper', 'Papel'),
  sheets: text('Sheets', 'Hojas'),
  sheet: text('Sheet', 'Hoja'),
  noSheets: text('No sheets yet', 'Aún no hay hojas'),
  noSheetsHint: text(
    'Drop a scan of a drum record here, or a folder of them with its log: PNG, JPEG, TIFF or PDF, best at 600 dpi.',
    'Suelte aquí el escaneo de un registro de tambor, o una carpeta de ellos con su bitácora: PNG, JPEG, TIFF o PDF, mejor a 600 ppp.',
  ),
  addScans: text('Add scans', 'Añadir escaneos'),
  removeSheet: text(
    'Remove the sheet with its envelopes and tracings',
    'Quitar la hoja con sus envolventes y trazados',
  ),
  station: terms.station,
  unknownStation: text(
    'The campaign has no station with this code.',
    'La campaña no tiene ninguna estación con este código.',
  ),
  resolution: text('Resolution', 'Resolución'),
  fromMarks: text('marks', 'marcas'),
  resolutionHint: text(
    'Of the paper, not of a film copy. Left empty, the minute marks and the paper speed give it.',
    'Del papel, no de una copia en película. Si se deja vacía, la dan las marcas de minuto y la velocidad del papel.',
  ),
  paperSpeed: text('Paper speed', 'Velocidad'),
  minutesPerLine: text('Minutes a line', 'Minutos por línea'),
  minutesPerLineHint: text(
    'One turn of the drum. It is needed to date a piece that does not show both cut edges.',
    'Una vuelta del tambor. Se necesita para fechar un trozo que no muestra los dos bordes de corte.',
  ),
  fromEdges: text('edges', 'bordes'),
  stylusArc: text('Stylus arc', 'Arco del estilete'),
  stylusLength: text('Arm length', 'Largo del brazo'),
  noArc: text('no arc', 'sin arco'),
  stylusLengthHint: text(
    'From pivot to tip. Leave it empty for a light beam or a rectilinear pen.',
    'Del pivote a la punta. Déjelo vacío para un haz de luz o una pluma rectilínea.',
  ),
  pivot: text('Pivot', 'Pivote'),
  pivotHint: text(
    'The side of the image, as it was scanned, that large swings curve towards.',
    'El lado de la imagen, tal como se escaneó, hacia el que se curvan las oscilaciones grandes.',
  ),
  olderPivot: text(
    'This side was given with time running to the right. Once chosen again, it is the side on the image.',
    'Este lado se indicó con el tiempo hacia la derecha. Al elegirlo de nuevo, pasa a ser el lado en la imagen.',
  ),
  left: text('Left', 'Izquierda'),
  right: text('Right', 'Derecha'),
  pivotOffset: text('Pivot offset', 'Descentrado'),
  pivotOffsetHint: text(
    'How far the pivot lies below the line at rest; negative above it.',
    'Cuánto queda el pivote por debajo de la línea en reposo; negativo si queda por encima.',
  ),
};

export const viewing = {
  title: text('Scan', 'Escaneo'),
  unpacking: text('Unpacking the scan', 'Desempaquetando el escaneo'),
  zoomIn: text('Zoom in', 'Acercar'),
  zoomOut: text('Zoom out', 'Alejar'),
  clickCentre: text('Click at the centre of the view', 'Hacer clic en el centro de la vista'),
  slightly: ({ en, es }: Text): Text => text(`${en}, a little`, `${es}, un poco`),
  wholeSheet: text('Show the whole sheet', 'Ver la hoja entera'),
  turn: text('Turn a quarter', 'Girar un cuarto de vuelta'),
  angle: text('Angle', 'Ángulo'),
  mirror: text('Mirror', 'Reflejar'),
  invert: text('Invert light and dark', 'Invertir claro y oscuro'),
  contrast: text('Contrast', 'Contraste'),
  brightness: text('Brightness', 'Brillo'),
  picture: text('Picture', 'Imagen'),
  reset: text('Show it as scanned', 'Mostrar como se escaneó'),
  magnifier: text('Magnifier', 'Lupa'),
  pan: {
    ArrowLeft: text('Pan left', 'Desplazar a la izquierda'),
    ArrowRight: text('Pan right', 'Desplazar a la derecha'),
    ArrowUp: text('Pan up', 'Desplazar hacia arriba'),
    ArrowDown: text('Pan down', 'Desplazar hacia abajo'),
  },
};

export const enveloping = {
  title: text('Envelope', 'Envolvente'),
  add: text('New envelope', 'Nueva envolvente'),
  remove: text('Remove the envelope', 'Quitar la envolvente'),
  export: text('Export the envelope as CSV', 'Exportar la envolvente como CSV'),
  show: text('Zoom to the envelope', 'Acercar a la envolvente'),
  numbered: (id: string): Text => text(`Envelope ${id}`, `Envolvente ${id}`),
  listedQ: (windowS: number): Text =>
    text(`Q/f by Sato, over ${windowS} s`, `Q/f según Sato, en ${windowS} s`),
  steps: text('Steps', 'Pasos'),
  next: text('Next', 'Siguiente'),
  finished: text(
    'Drag any point and the fits follow. Choose a step to add points to it.',
    'Arrastre cualquier punto y los ajustes lo siguen. Elija un paso para añadirle puntos.',
  ),
  event: terms.event,
  noEvent: text('None', 'Ninguno'),
  originTime: text('Origin time', 'Hora de origen'),
  markTime: text('Time of the earlier mark', 'Hora de la primera marca'),
  markTimeHint: text('Corrected for the error of the clock.', 'Corregida por el error del reloj.'),
  dateFromS: text('Date it from the S reading', 'Fecharla con la lectura de S'),
  minutesApart: text('Between the marks', 'Entre las marcas'),
  sampleStep: text('Sample every', 'Muestrear cada'),
  timePattern: text('yyyy-mm-dd hh:mm:ss', 'aaaa-mm-dd hh:mm:ss'),
  sArrival: text('S arrival', 'Llegada de la S'),
  sTravel: text('S travel time', 'Tiempo de viaje de S'),
  sAmplitude: text('S peak to peak', 'S de pico a pico'),
  relocated: text(
    "The event's origin or the sheet's date has changed since.",
    'El origen del sismo o la fecha de la hoja cambiaron después.',
  ),
  recompute: text('Recompute', 'Recalcular'),
  point: text('Point', 'Punto'),
  across: text('Across', 'Columna'),
  down: text('Down', 'Fila'),
  afterMark: text('After the mark', 'Tras la marca'),
  deflection: text('Deflection', 'Deflexión'),
  deletePoint: text('Delete the point', 'Eliminar el punto'),
  deselect: text('Let go of the point', 'Soltar el punto'),
  nextPoint: text('Next point', 'Punto siguiente'),
  previousPoint: text('Previous point', 'Punto anterior'),
  nudge: (arrow: string, pixels: number): Text =>
    text(`Nudge the point ${arrow} ${pixels} px`, `Mover el punto ${arrow} ${pixels} px`),
};

export const steps: Record<PointRole, { label: Text; guidance: Text }> = {
  baseline: {
    label: text('Baseline', 'Base'),
    guidance: text(
      "Click the event's own line where it is at rest: once before the event, once after.",
      'Haga clic en la línea del sismo donde está en reposo: una vez antes y otra después.',
    ),
  },
  marks: {
    label: text('Minutes', 'Minutos'),
    guidance: text(
      'Click where two minute marks of that line begin, on either side of the event if you can.',
      'Haga clic donde empiezan dos marcas de minuto de esa línea, si puede a ambos lados del sismo.',
    ),
  },
  start: {
    label: text('Start', 'Inicio'),
    guidance: text(
      'Click the S arrival, on the baseline.',
      'Haga clic en la llegada de la S, sobre la línea base.',
    ),
  },
  end: {
    label: text('End', 'Fin'),
    guidance: text(
      'Click where the coda sinks into the noise.',
      'Haga clic donde la coda se pierde en el ruido.',
    ),
  },
  extremes: {
    label: text('S peaks', 'Picos S'),
    guidance: text(
      'Click the highest and the lowest tip of the S wave.',
      'Haga clic en la punta más alta y en la más baja de la onda S.',
    ),
  },
  upper: {
    label: text('Upper', 'Superior'),
    guidance: text(
      'Click along the upper tips, from S to 2 s past the end. Ignore the lines that run through.',
      'Siga las puntas superiores, desde la S hasta 2 s tras el fin. Ignore las líneas que cruzan.',
    ),
  },
  lower: {
    label: text('Lower', 'Inferior'),
    guidance: text(
      'Click along the lower tips in the same way.',
      'Siga las puntas inferiores de la misma manera.',
    ),
  },
};

export const fitting = {
  title: text('Coda fits', 'Ajustes de la coda'),
  waiting: text('No fit yet', 'Aún no hay ajuste'),
  noFit: text('no fit', 'sin ajuste'),
  samples: text('Envelope', 'Envolvente'),
  line: text('Fit', 'Ajuste'),
  window: (method: Text, windowS: number): Text =>
    text(`${method.en}, ${windowS} s`, `${method.es}, ${windowS} s`),
};

export const codaMethods: Record<CodaMethod, { name: Text; x: Text; y: Text }> = {
  sato: {
    name: text('Sato', 'Sato'),
    x: text('Time after S', 'Tiempo tras la S'),
    y: text('log (As/A)² K', 'log (As/A)² K'),
  },
  'aki-chouet': {
    name: text('Aki–Chouet', 'Aki–Chouet'),
    x: text('Lapse time', 'Tiempo desde el origen'),
    y: text('ln (A t)', 'ln (A t)'),
  },
};
