import type { TimeSpan } from '#core/spans';
import { formatIso } from '#core/time';
import type { Report } from '#terminal/report';
import type { Terminal } from '#terminal/terminal';
import { scanCommands } from '../../from-files';
import { inIso, type Files } from './files';

export async function listEnvelope(
  terminal: Terminal,
  asked: Files & TimeSpan,
  stepS: number,
): Promise<Report> {
  const { rows, damage, uncertain, warnings } = await terminal.run(scanCommands['scan.envelope'], {
    ...asked,
    stepS,
  });
  terminal.warn(warnings);
  const envelope = rows.map(({ timeUs, upperMm, lowerMm, damage }) => ({
    time: formatIso(timeUs),
    upperMm,
    lowerMm,
    damage,
  }));
  const columns = ['time', 'upper_mm', 'lower_mm', ...(damage.length > 0 ? ['damage'] : [])];
  return {
    json: {
      envelope,
      uncertain: inIso(uncertain),
      clipped: inIso(damage.filter(({ kind }) => kind === 'clipped')),
      damage: inIso(damage).map((span, at) => ({ ...span, kind: damage[at].kind })),
    },
    tables: () => [
      {
        columns,
        rows: envelope.map((row) =>
          Object.values(row)
            .slice(0, columns.length)
            .map((cell) => cell ?? null),
        ),
      },
    ],
  };
}
