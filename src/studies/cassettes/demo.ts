import type { DemoPart } from '#campaign/demo/part';
import { PLAIN_LAYOUT, type Layout } from '#formats/cassette/layout';
import { keepOriginal, originals } from '#store/originals';
import { BLANK_CARD, cassettes, layouts } from './collections';
import { actions } from './messages';
import { CASSETTE_GAIN, CASSETTE_SENSOR, TAPE } from './method/made-up-cassette';
import { cassetteTasks } from './task-areas';

export const DEMO_LAYOUT: Layout = {
  ...PLAIN_LAYOUT,
  samplingRateHz: TAPE.samplingRateHz,
  fileHeaderBytes: TAPE.fileHeaderBytes,
  blockBytes: TAPE.blockHeaderBytes + 6 * TAPE.framesInBlock,
  blockHeaderBytes: TAPE.blockHeaderBytes,
  coding: 'offsetBinary',
  valueBits: 12,
  gainBits: 2,
  gainFactors: TAPE.gainFactors,
  stampCoding: 'bcd',
};

/** It is left unsplit, for the user to take through every step. */
export const addDemoCassette: DemoPart = async ({ campaign, pool, signal }, scenario) => {
  const made = await pool.run(cassetteTasks, 'makeDemoCassette', scenario, { signal });
  const { bytes, checks, station } = made;
  const original = await keepOriginal(campaign, `${station}-made-up.dump`, bytes);
  const card = {
    ...BLANK_CARD,
    station,
    recorder: 'Made up',
    sensor: CASSETTE_SENSOR,
    gains: Object.fromEntries(DEMO_LAYOUT.channels.map((channel) => [channel, CASSETTE_GAIN])),
    checks,
  };
  campaign.change(actions.add, (edit) => {
    edit.put(originals, original);
    edit.put(layouts, { id: 'Made-up recorder', layout: DEMO_LAYOUT });
    const dump = { originalId: original.id, layout: DEMO_LAYOUT };
    edit.put(cassettes, { id: '1', name: original.name, card, dump });
  });
};
