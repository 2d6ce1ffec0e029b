import { text } from '#core/text';

/** Headings that only saved tables have. */
export const saved = {
  quality: text('Quality', 'Calidad'),
  cut: text('Cut short', 'Acortada'),
  remarks: text('Remarks', 'Observaciones'),
  excluded: text('Left out', 'Excluido'),
  fixed: text('Held', 'Fija'),
  ending: text('Ending', 'Final'),
  failure: text('Why locating failed', 'Por qué falló la localización'),
  verdict: text('Verdict', 'Veredicto'),
  weightCode: text('Weight code', 'Código de peso'),
  onset: text('Onset', 'Inicio'),
  polarity: text('Polarity', 'Polaridad'),
  someStale: text('Some inputs stale', 'Algunos datos desactualizados'),
  outliers: text('Outlying stations', 'Estaciones atípicas'),
  noise: text('Noise', 'Ruido'),
  hollow: text('Drawn hollow', 'Dibujado hueco'),
};
