import { events, preferredOrigins, readings } from '#campaign/collections';
import { readingsOf } from '#campaign/events';
import { records } from '#campaign/records/collections';
import { SCHEMA } from '#commands/schema';
import { findLooseReferences } from '#store/loose-references';
import { digest } from '#store/stamps';
import { splitResults } from '#studies/anisotropy/collections';
import { codaResults } from '#studies/coda/collections';
import { mechanisms } from '#studies/mechanisms/collections';
import { envelopes } from '#studies/paper/collections';
import { attenuations, sourceResults } from '#studies/source/collections';
import type { openIn } from './worked-campaign';

type Open = ReturnType<typeof openIn>;

/** One kind of result: its numbers by id, and how a user would compute those ids again. */
type Kind = {
  numbers(open: Open): Promise<Record<string, unknown>> | Record<string, unknown>;
  compute(open: Open, ids: string[]): Promise<unknown>;
};

const byId = (items, numbersOf) => Object.fromEntries(items.map((one) => [one.id, numbersOf(one)]));

const measured = (collection, area: string): Kind => ({
  numbers: ({ campaign }) =>
    byId(campaign.all(collection), ({ id, records }) => [
      records,
      area === 'source' && campaign.get(events, id).magnitudes?.Mw,
    ]),
  compute: ({ call }, eventIds) => call(`${area}.measure`, { eventIds }),
});

const KINDS: Record<string, Kind> = {
  origins: {
    async numbers({ call }) {
      return byId(
        (await call('events.list')).filter(({ origin, isStale }) => origin && !isStale),
        ({ timeUs, origin }) => [timeUs, origin],
      );
    },
    compute: ({ call }, ids) => call('location.relocate', { events: ids }),
  },
  amplitudes: {
    numbers: ({ campaign }) =>
      byId(
        campaign
          .all(events)
          .filter(({ id }) => readingsOf(campaign, id).some((one) => one.measured)),
        ({ magnitudes }) => magnitudes?.ML,
      ),
    compute: async ({ call }) =>
      call('location.setLocalScale', (await call('location.setup')).localScale),
  },
  envelopes: {
    numbers: ({ campaign }) => byId(campaign.all(envelopes), ({ estimates }) => estimates),
    async compute({ campaign, call }, ids) {
      for (const id of ids) {
        const { followsEvent, eventId } = campaign.get(envelopes, id);
        const isTied = followsEvent && eventId !== null && campaign.has(preferredOrigins, eventId);
        await (isTied
          ? call('envelopes.tie', { id, eventId })
          : call('envelopes.edit', { id, changes: {} }));
      }
    },
  },
  codas: measured(codaResults, 'coda'),
  attenuations: {
    numbers: ({ campaign }) =>
      byId(
        campaign.all(attenuations).filter(({ origin }) => origin === 'coda'),
        ({ q0, exponent }) => [q0, exponent],
      ),
    compute: ({ call }) => call('source.attenuationFromCoda', { windowS: 20 }),
  },
  spectra: measured(sourceResults, 'source'),
  splitting: measured(splitResults, 'splitting'),
  mechanisms: {
    numbers: ({ campaign }) => byId(campaign.all(mechanisms), ({ outcome }) => outcome),
    compute: ({ call }, eventIds) => call('mechanisms.solve', { eventIds }),
  },
};

/** Computes again every result that is called current, takes that back, and names each that differed. */
export async function compareWithFresh(open: Open) {
  const { campaign, call } = open;
  const faults = findLooseReferences(campaign, SCHEMA.collections).map(
    (one) => `loose ${JSON.stringify(one)}`,
  );
  if (campaign.all(preferredOrigins).length < campaign.count(preferredOrigins))
    faults.push('a preferred origin that is gone');
  const stale = await call('results.stale');
  let compared = 0;
  for (const [name, kind] of Object.entries(KINDS)) {
    const before = await kind.numbers(open);
    const ids = Object.keys(before).filter(
      (id) => !stale.some((one) => one.kind === name && one.ids.includes(id)),
    );
    if (ids.length === 0) continue;
    const last = campaign.revision;
    await kind.compute(open, ids);
    const after = await kind.numbers(open);
    for (let steps = campaign.revision - last; steps > 0; steps--) campaign.step('undo');
    faults.push(
      ...ids.filter((id) => digest(before[id]) !== digest(after[id])).map((id) => `${name} ${id}`),
    );
    compared += ids.length;
  }
  for (const { id, readings: list } of campaign.all(readings)) {
    for (const { onRecord } of list) {
      const record =
        onRecord?.recordId &&
        onRecord.assumedAtS === undefined &&
        campaign.get(records, onRecord.recordId);
      if (record && (record.clockCorrectionS ?? 0) !== onRecord.correctionS)
        faults.push(`clock of a pick of ${id}`);
    }
  }
  return { faults, compared };
}
