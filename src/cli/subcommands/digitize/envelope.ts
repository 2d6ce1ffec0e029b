import { scanCommands } from '#commands/digitize/from-files';
import { formatIso } from '#core/time';
import type { TimeSpan } from '#methods/digitize/spans';
import type { Report } from '../../report';
import type { Terminal } from '../../terminal';
import { inIso, type Files } from './files';

export async function listEnvelope(
  terminal: Terminal,
  asked: Files & TimeSpan,
  stepS: number,
): Promise<Report> {
  const { rows, uncertain, warnings } = await terminal.run(scanCommands['scan.envelope'], {
    ...asked,
    stepS,
  });
  terminal.warn(warnings);
  const envelope = rows.map(({ timeUs, upperMm, lowerMm }) => ({
    time: formatIso(timeUs),
    upperMm,
    lowerMm,
  }));
  return {
    json: { envelope, uncertain: inIso(uncertain) },
    tables: () => [
      { columns: ['time', 'upper_mm', 'lower_mm'], rows: envelope.map(Object.values) },
    ],
  };
}
