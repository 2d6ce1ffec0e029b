import { formatIso } from '#core/time';
import type { Report } from '#terminal/report';
import type { Terminal } from '#terminal/terminal';
import { scanCommands } from '../../from-files';
import { inIso, type Files } from './files';

export async function listLines(terminal: Terminal, path: string, page?: number): Promise<Report> {
  const { warnings, ...survey } = await terminal.run(scanCommands['scan.lines'], {
    scan: terminal.file(path),
    page,
  });
  terminal.warn(warnings);
  const rows = survey.lines.flatMap(({ marks }, line) =>
    marks.map(({ x, y, lengthPx }) => [line + 1, x, y, lengthPx]),
  );
  const marks =
    survey.minutePx === null ? 'no recurring marks' : `a mark every ${survey.minutePx} px`;
  const title = `${survey.lines.length} lines, with ${marks}`;
  return {
    json: survey,
    tables: () => [{ title, columns: ['line', 'x', 'y', 'length_px'], rows }],
  };
}

export async function listMarks(terminal: Terminal, files: Files): Promise<Report> {
  const { warnings, ...found } = await terminal.run(scanCommands['scan.marks'], files);
  terminal.warn(warnings);
  const marks = found.marks.map(({ timeUs, x, y, isSeen }) => ({
    time: formatIso(timeUs, 3),
    x,
    y,
    isSeen,
  }));
  const earthquakes = inIso(found.earthquakes);
  return {
    json: {
      marks,
      earthquakes,
      minutePx: found.minutePx,
      lines: found.lines.map((baseline) => ({ baseline })),
    },
    tables: () => [
      {
        columns: ['time', 'x', 'y', 'seen'],
        rows: marks.map(({ time, x, y, isSeen }) => [time, x, y, isSeen ? 'yes' : 'no']),
      },
      {
        title: 'Likely earthquakes',
        columns: ['from', 'to'],
        rows: earthquakes.map(({ from, to }) => [from, to]),
      },
    ],
  };
}
