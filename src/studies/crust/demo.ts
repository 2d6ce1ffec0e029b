import type { DemoPart } from '#campaign/demo/part';
import { text } from '#core/text';
import { mergeSpReadings } from './merge-readings';
import { makeSpReadings } from './method/made-up-readings';

const LABEL = text('Make the demo', 'Crear la demostración');

/** The swarm is too shallow for Sp, so these are readings of deep events, kept as a table. */
export const addDemoCrust: DemoPart = async ({ campaign }, { stations }) => {
  const readings = makeSpReadings(stations.filter((_, index) => index % 2 === 0));
  campaign.change(LABEL, (edit) => mergeSpReadings(edit, readings));
};
