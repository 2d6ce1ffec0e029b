import { problem } from '#core/problem';
import type { ExportFormat } from './export-format';

const messages = {
  added: problem(
    'corrections-as-delays',
    "The model's P corrections were added to the stations' delays. Its S corrections were left out: this format takes the S delay as the P delay times Vp/Vs.",
    'Las correcciones P del modelo se sumaron a los retardos de las estaciones. Se omitieron sus correcciones S: este formato toma el retardo S como el retardo P por Vp/Vs.',
  ),
  leftOut: problem(
    'corrections-left-out',
    "The model's station corrections were left out, so locating with this file gives other origins. VELEST's stations hold them.",
    'Se omitieron las correcciones de estación del modelo, así que localizar con este archivo da otros orígenes. Las estaciones de VELEST las conservan.',
  ),
};

type Write = ExportFormat['write'];

/** For a format with one delay a station, which is that of P. */
export function withCorrectionsAsDelays(write: Write): Write {
  return (content) => {
    const { corrections, stations, settings } = content;
    if (!corrections?.length || !settings.useDelays) return write(content);
    const pOf = new Map(corrections.map(({ station, pS }) => [station, pS]));
    const written = write({
      ...content,
      stations: stations.map((one) =>
        pOf.has(one.code) ? { ...one, pDelayS: (one.pDelayS ?? 0) + pOf.get(one.code)! } : one,
      ),
    });
    return { ...written, warnings: [...written.warnings, messages.added] };
  };
}

/** For a model or a network that has no place for them. */
export function withoutCorrections(write: Write): Write {
  return (content) => {
    const written = write(content);
    const isLost = content.corrections?.length && content.settings.useDelays;
    return isLost ? { ...written, warnings: [...written.warnings, messages.leftOut] } : written;
  };
}
