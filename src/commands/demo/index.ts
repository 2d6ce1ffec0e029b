import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { dirname } from 'node:path';
import { z } from 'zod';
import { Campaign } from '#campaign/campaign';
import { text } from '#core/text';
import { makeScenario } from '#methods/demo/scenario';
import { defineCommand, runCommand, type JobControl } from '../command';
import { Session } from '../session';
import { addDemoCatalogue } from './catalogue';
import { addDemoInversion } from './inversion';
import type { DemoPart } from './part';
import { addDemoSheet } from './sheet';
import { addDemoRecords } from './records';
import { addDemoCassette } from './cassette';
import { addDemoTracing } from './tracing';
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
  addDemoTracing,
  addDemoCoda,
  addDemoSource,
  addDemoAnisotropy,
  addDemoCrust,
  addDemoZones,
];
const LABEL = text('Making the demo', 'Creando la demostración');

const fillDemo = defineCommand({
  input: z.object({}),
  async run(_, context) {
    const scenario = makeScenario();
    const quiet = { ...context, report: () => {} };
    for (const [index, addPart] of PARTS.entries()) {
      context.report({ fraction: index / PARTS.length, label: LABEL });
      await addPart(quiet, scenario);
    }
    context.campaign.forgetHistory();
  },
});

/** Makes the demo in a new folder and opens it. It is built aside, so half a demo is never seen. */
export async function createDemo(
  folder: string,
  session: Session,
  control?: JobControl,
): Promise<void> {
  mkdirSync(dirname(folder), { recursive: true });
  const aside = `${folder}.${randomUUID()}.partial`;
  const builder = new Session(session.pool);
  try {
    builder.use(Campaign.create(aside));
    await runCommand(fillDemo, {}, builder, control);
    builder.use(null);
    renameSync(aside, folder);
  } finally {
    builder.use(null);
    rmSync(aside, { recursive: true, force: true });
  }
  session.use(Campaign.open(folder));
}
