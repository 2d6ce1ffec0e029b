import type { Command as Program } from 'commander';
import { pickFiles } from '#campaign/records/automatic';
import { roundTo } from '#core/statistics';
import { formatIso } from '#core/time';
import { withRecordKinds, type Report } from '#terminal/report';
import { reporting, type Terminal } from '#terminal/terminal';

export function addPick(program: Program): void {
  const subcommand = program
    .command('pick')
    .description('pick P and S of the strongest earthquake in waveform files')
    .argument('<waveforms...>', 'files of any format that `info` reads');
  reporting(subcommand, { isHeavy: true }, pick);
}

async function pick(terminal: Terminal, _options: unknown, files: string[]): Promise<Report> {
  const found = await terminal.run(pickFiles, { files: files.map((file) => terminal.file(file)) });
  terminal.warn(found.warnings);
  const picks = found.picks.map((one) => ({
    station: one.station,
    phase: one.phase,
    time: formatIso(one.timeUs, 3),
    weight: one.weightCode,
    polarity: one.polarity ?? null,
    channel: one.channel ?? null,
    signalToNoise: roundTo(one.signalToNoise, 1),
    isPaper: one.isPaper ?? false,
  }));
  const columns = ['station', 'phase', 'time', 'weight', 'polarity', 'channel', 'signal_to_noise'];
  const rows = picks.map(({ isPaper: _, ...cells }) => Object.values(cells));
  return {
    json: { picks, notes: found.warnings.map(({ text }) => text.en) },
    tables: () => [withRecordKinds({ columns, rows }, found.picks)],
  };
}
