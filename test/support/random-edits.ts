import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { CODA_METHODS } from '#campaign/coda-decay/method/models';
import { events, originSets, stations } from '#campaign/collections';
import { locatingReadings, readingsOf } from '#campaign/events';
import { records } from '#campaign/records/collections';
import { attemptAsync } from '#core/problem';
import { Random } from '#core/random';
import { sensorId } from '#core/trace';
import { codaResults } from '#studies/coda/collections';
import { attenuations } from '#studies/source/collections';
import { compareWithFresh } from './fresh-results';
import { openCopy, openIn } from './worked-campaign';

type Open = ReturnType<typeof openIn>;
type Edit = (open: Open, random: Random) => Promise<unknown>;

const anyOf = <Item>(random: Random, items: readonly Item[]) =>
  items[Math.floor(random.uniform() * items.length)];
const anyId = ({ campaign }: Open, random: Random, collection) =>
  anyOf(random, campaign.ids(collection)) ?? '1';
const anyWord = (random: Random) => anyOf(random, ['A', 'B', 'C', '7', '900']);

/** Half the time one with results, where an edit matters most. */
const anyEvent = (open: Open, random: Random) =>
  anyId(open, random, random.uniform() < 0.5 ? codaResults : events);

const EDITS: Record<string, Edit> = {
  async movePick(open, random) {
    const eventId = anyEvent(open, random);
    const pick = anyOf(random, readingsOf(open.campaign, eventId));
    if (pick)
      await open.call('picks.put', {
        eventId,
        picks: [{ ...pick, timeUs: pick.timeUs + anyOf(random, [-2e5, 1e5]) }],
      });
  },
  excludePick: (open, random) =>
    open.call('events.editReading', {
      id: anyEvent(open, random),
      index: anyOf(random, [0, 1, 5]),
      isExcluded: true,
    }),
  secondShock(open, random) {
    const picks = locatingReadings(readingsOf(open.campaign, anyEvent(open, random)));
    return open.call('picks.put', {
      eventId: null,
      picks: picks.map((one) => ({ ...one, timeUs: one.timeUs + 14e6 })),
    });
  },
  hold: (open, random) =>
    open.call('events.hold', {
      id: anyEvent(open, random),
      holds: anyOf(random, [{}, { depthKm: 4 }]),
    }),
  renameEvent: (open, random) =>
    open.call('events.rename', { id: anyEvent(open, random), to: anyWord(random) }),
  removeEvent: (open, random) => open.call('events.remove', { ids: [anyId(open, random, events)] }),
  renameStation: (open, random) =>
    open.call('stations.rename', { code: anyId(open, random, stations), to: anyWord(random) }),
  async moveStation({ call }, random) {
    const { rows } = await call('stations.grid');
    anyOf(random, rows)[3] = String(Math.round(2000 * random.uniform()));
    await call('stations.saveGrid', { rows });
  },
  putPeriod: (open, random) =>
    open.call('network.putPeriod', {
      station: anyId(open, random, stations),
      fromUs: null,
      toUs: open.campaign.find(events, anyEvent(open, random))?.firstReadingUs ?? null,
      ...anyOf(random, [{ shiftS: 0.4 }, { isClockUntrusted: true }]),
    }),
  async editModel({ call }, random) {
    const model = anyOf(random, (await call('models.list')).models);
    const layers = model.layers.map((layer) => ({ ...layer, vpKmS: layer.vpKmS * 1.01 }));
    await call('models.save', { ...model, layers, id: anyOf(random, [model.id, undefined]) });
  },
  removeSet: (open, random) =>
    open.call('origins.removeSet', { setId: anyId(open, random, originSets) }),
  preferSet: (open, random) =>
    open.call('origins.preferSet', { setId: anyId(open, random, originSets) }),
  relocate: ({ call }) => call('location.relocate'),
  async editRecord(open, random) {
    const change = anyOf(random, [
      { clockCorrectionS: 0.3 },
      { clockCorrectionS: null },
      { isNoise: true },
      { isClockUntrusted: true },
      { station: 'ARL' },
    ]);
    await open.call('records.edit', { ids: [anyId(open, random, records)], ...change });
  },
  async clip({ campaign, call }, random) {
    const { id, channels } = anyOf(random, campaign.all(records));
    await call('records.flagClipping', {
      id,
      channel: anyOf(random, channels).id,
      isClipped: true,
    });
  },
  despike: (open, random) =>
    open.call('records.despike', { ids: [anyId(open, random, records)], factor: 3 }),
  removeFile: (open, random) =>
    open.call('records.removeFile', { id: anyId(open, random, records) }),
  async editResponse({ call }, random) {
    const { station, index, id, startUs, endUs, constants } = anyOf(
      random,
      (await call('responses.list')).epochs,
    );
    const change = anyOf(random, [{ amplifierGain: 3 }, { damping: 0.5 }]);
    await call('responses.put', {
      channels: [id],
      startUs,
      endUs,
      replacing: { station, index },
      constants: { ...constants, ...change },
    });
  },
  cassetteStep: ({ call }, random) =>
    call(`cassettes.${anyOf(random, ['split', 'correctClock', 'tie'])}`, {
      id: '1',
      isOn: random.uniform() < 0.6,
    }),
  async redate({ call }, random) {
    const dating = await call('sheets.dating', { id: '1' });
    if (dating)
      await call('sheets.redate', {
        id: '1',
        timeUs: dating.anchor.timeUs + anyOf(random, [1e6, -60e6, 86_400e6]),
      });
  },
  editSheet: (open, random) =>
    open.call('sheets.edit', {
      id: '1',
      ...anyOf(random, [{ name: anyWord(random) }, { station: anyId(open, random, stations) }]),
    }),
  tieEnvelope: (open, random) =>
    open.call('envelopes.tie', { id: '1', eventId: anyEvent(open, random) }),
  async codaMethod({ call }, random) {
    const { settings } = await call('coda.records');
    await call('coda.configure', {
      settings: { ...settings, method: anyOf(random, CODA_METHODS) },
    });
  },
  typeQ: (open, random) =>
    open.call('source.setAttenuation', {
      station: anyId(open, random, attenuations),
      attenuation: anyOf(random, [null, { q0: 90, exponent: 0.6 }]),
    }),
  calibrate: ({ call }) => call('source.calibrate'),
  turnSensor: ({ campaign, call }, random) =>
    call('splitting.turnSensor', {
      sensor: sensorId(anyOf(random, campaign.all(records)).channels[0].id),
      northDeg: 30,
    }),
  undo: ({ call }) => call('campaign.undo'),
  async undoAndRedo({ call }) {
    for (const name of ['undo', 'undo', 'redo']) await call(`campaign.${name}`);
  },
};

/** Of the answers that are kept up between edits, those that differ once the campaign is opened afresh. */
async function outdatedAnswers({ campaign, call }: Open) {
  const fresh = openIn(campaign.folder);
  const outdated = [];
  for (const name of ['events.list', 'records.events', 'strips.events', 'campaign.status'])
    if (!isDeepStrictEqual(await call(name), await fresh.call(name))) outdated.push(name);
  await fresh.session.close();
  return outdated;
}

/** Makes random edits on two copies of a campaign, merging now and then. Gives the faults found. */
export async function faultsAfterRandomEdits(
  folder: string,
  scratch: string,
  seed: number,
  editCount: number,
) {
  const random = new Random(seed);
  const [ours, theirs] = ['ours', 'theirs'].map((name) => openCopy(folder, join(scratch, name)));
  const done: string[] = [];
  const faults: string[] = [];
  let compared = 0;
  const check = async () => {
    const found = await compareWithFresh(ours);
    faults.push(...found.faults.map((fault) => `${fault} after ${done.join(', ')}`));
    compared += found.compared;
  };
  try {
    for (let step = 1; step <= editCount && faults.length === 0; step++) {
      const [name, edit] = anyOf(random, Object.entries(EDITS));
      const side = random.uniform() < 0.7 ? ours : theirs;
      done.push(side === ours ? name : `their ${name}`);
      // A refusal is a fair answer to a random edit.
      await attemptAsync(() => edit(side, random));
      if (step % 6 === 0) {
        done.push('merge');
        await ours.call('exchange.merge', {
          source: { folder: theirs.campaign.folder },
          takeTheirs: anyOf(random, ['all', []]),
        });
      }
      for (const name of await outdatedAnswers(ours))
        faults.push(`${name} is outdated after ${done.join(', ')}`);
      if (step % 3 === 0) await check();
      if (step % 9 === 0) {
        done.push('refresh');
        await ours.call('results.refresh', { skip: ['inversions'] });
      }
    }
  } finally {
    for (const { session } of [ours, theirs]) await session.close();
  }
  return { faults, compared };
}
