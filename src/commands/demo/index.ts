import { text } from '#core/text';
import { makeScenario } from '#methods/demo/scenario';
import { generateCampaign } from '../campaign/generate';
import type { Context, JobControl } from '../command';
import type { Session } from '../session';
import { addDemoCatalogue } from './catalogue';
import { addDemoInversion } from './inversion';
import type { DemoPart } from './part';
import { addDemoSheet } from './sheet';
import { addDemoRecords } from './records';
import { addDemoCassette } from './cassette';
import { addDemoCoda } from './coda';
import { addDemoSource } from './source';
import { addDemoAnisotropy } from './anisotropy';
import { addDemoCrust } from './crust';
import { addDemoZones } from './zones';

const PARTS: readonly DemoPart[] = [
  addDemoCatalogue,
  addDemoSheet,
  addDemoInversion,
  addDemoRecords,
  addDemoCassette,
  addDemoCoda,
  addDemoSource,
  addDemoAnisotropy,
  addDemoCrust,
  addDemoZones,
];
const LABEL = text('Making the demo', 'Creando la demostración');

async function fillDemo(context: Context): Promise<void> {
  const scenario = makeScenario();
  const quiet = { ...context, report: () => {} };
  for (const [index, addPart] of PARTS.entries()) {
    context.report({ fraction: index / PARTS.length, label: LABEL });
    await addPart(quiet, scenario);
  }
}

/** Makes the demo in a new folder and opens it. */
export function createDemo(folder: string, session: Session, control?: JobControl): Promise<void> {
  return generateCampaign(folder, fillDemo, session, control);
}
