import type { Example } from '#campaign/example';
import { importTexts } from '#campaign/import/texts';
import { relocateEvents, storeRelocation } from '#campaign/location/relocation';
import { text } from '#core/text';
import { blockCommands } from './block-models';
import { addDemoInversion } from './demo';
import { evenEdges } from './method/blocks/edges';
import { subductionTables } from './subduction-tables';

const TITLE = text('A subducting slab, made up', 'Una placa en subducción, inventada');

/** The frame of the true model, and the tops of the starting layers among the levels. */
const GRID = {
  origin: { latitude: 16.9, longitude: -100.7 },
  azimuthDeg: 22,
  xKm: evenEdges(-45, 45, 9),
  yKm: evenEdges(0, 72, 8),
  zKm: [-2.5, 2.5, 10, 14, 18, 23, 28, 34, 42, 50],
};

export const subduction: Example = {
  id: 'made-up-subduction',
  title: TITLE,
  hint: text(
    '4,500 events at 9 stations, to invert for blocks, strips and megablocks',
    '4500 eventos en 9 estaciones, para invertir bloques, franjas y megabloques',
  ),
  credit:
    'Made up: every station, earthquake and pick is generated, with noise of 0.05 s on P and 0.10 s on S. The model "True megablocks" is the answer; its velocities are those published for Guerrero, Mexico.',
  isMadeUp: true,
  workspace: 'invert',
  async fill(context) {
    const { stations, picks, layers, start, truth } = await subductionTables();
    await importTexts(context, {
      'stations.csv': stations,
      'picks.csv': picks,
      'Starting layers.csv': layers,
    });
    const recipe = { kind: 'blocks', grid: GRID, isTopFixed: true } as const;
    await blockCommands['blocks.create'].run(
      { name: '648 blocks', source: { modelId: '1' }, recipe },
      context,
    );
    await importTexts(context, {
      'True megablocks.json': truth,
      'Starting megablocks.json': start,
    });
    const relocation = await relocateEvents(context);
    context.campaign.change(TITLE, (edit) =>
      storeRelocation(edit, relocation, relocation.setup.model.name),
    );
    await addDemoInversion(context);
  },
};
