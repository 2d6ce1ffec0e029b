import { events } from '#campaign/collections';
import type { Importer } from '#campaign/import/importer';
import { groupBy } from '#core/lists';
import { problem, type Problem } from '#core/problem';
import { terms } from '#core/terms';
import { text, verbatim } from '#core/text';
import { decodeHead } from '#formats/text/decode';
import type { Campaign } from '#store/campaign';
import { listedSpectra } from './collections';
import { isSpectraTable, spectraTable, type ListedSpectrum } from './formats/spectra-table';
import { sourceTasks } from './task-areas';

const SAMPLE_ROWS = 5;

const unknownEvents = (ids: readonly string[]): Problem => {
  const some = `${ids.slice(0, 10).join(', ')}${ids.length > 10 ? '…' : ''}`;
  return problem(
    'unknown-event',
    `The spectra of events that the campaign does not have are left out: ${some}. Import those events, and then this table again.`,
    `Se omiten los espectros de eventos que la campaña no tiene: ${some}. Importe esos eventos y luego esta tabla otra vez.`,
  );
};

const placeOf = ({ station, component = '' }: ListedSpectrum): string => `${station} ${component}`;

export const spectraImporter: Importer = {
  recognises: (head) => isSpectraTable(decodeHead(head) ?? ''),
  async plan(file, { pool, signal }, choices) {
    const { rows, warnings } = await pool.run(
      sourceTasks,
      'readListed',
      { file, choices },
      { signal },
    );
    const byEvent = [...groupBy(rows, ({ event }) => event)];
    /** A new row replaces that of its event, station and component; a repeated file only adds. */
    const joined = (campaign: Campaign, isRepeated: boolean) =>
      byEvent
        .filter(([id]) => campaign.has(events, id))
        .map(([id, own]) => {
          const held = campaign.find(listedSpectra, id)?.spectra ?? [];
          const read = own.map(({ event: _, line: __, ...spectrum }) => spectrum);
          const [first, second] = isRepeated ? [held, read] : [read, held];
          const taken = new Set(first.map(placeOf));
          const spectra = [...first, ...second.filter((one) => !taken.has(placeOf(one)))];
          return { id, spectra, isGrown: spectra.length > held.length };
        });
    return {
      format: spectraTable.title,
      contents: [text(`Spectra: ${rows.length}`, `Espectros: ${rows.length}`)],
      warnings,
      sample: {
        columns: [terms.event, terms.station, verbatim('fc (Hz)'), verbatim('M0 (N·m)')],
        rows: rows
          .slice(0, SAMPLE_ROWS)
          .map((row) => [
            row.event,
            placeOf(row),
            String(row.cornerHz),
            row.momentNm.toExponential(2),
          ]),
      },
      isLast: true,
      addsTo: (campaign) => joined(campaign, true).some(({ isGrown }) => isGrown),
      apply(edit, _, isRepeated) {
        for (const { id, spectra } of joined(edit.campaign, isRepeated))
          edit.put(listedSpectra, { id, spectra });
        const unknown = byEvent.map(([id]) => id).filter((id) => !edit.campaign.has(events, id));
        return unknown.length > 0 ? [unknownEvents(unknown)] : [];
      },
    };
  },
};
