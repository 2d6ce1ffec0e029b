import { models } from '#campaign/collections';
import type { Context } from '#campaign/command';
import { importTexts } from '#campaign/import/texts';
import { relocateEvents, storeRelocation } from '#campaign/location/relocation';
import { setupOf } from '#campaign/location/setup';
import { savedFigures } from '#campaign/saved-figures/collections';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { settingsLike } from '#core/inversion-settings';
import { joinTexts, text, verbatim } from '#core/text';
import { words as blockWords } from '#figures/blocks/messages';
import { formatSignificant } from '#figures/figures';
import { figureSchema } from '#figures/print/setup';
import { writeLayers } from '#formats/table/kinds/layers';
import { blockCommands } from './block-models';
import { addDemoInversion } from './demo';
import { evenEdges } from './method/blocks/edges';
import { startRun } from './running';

/** The frame of the true model, and the tops of the starting layers among the levels. */
const GRID = {
  origin: { latitude: 16.9, longitude: -100.7 },
  azimuthDeg: 22,
  xKm: evenEdges(-45, 45, 9),
  yKm: evenEdges(0, 72, 8),
  zKm: [-2.5, 2.5, 10, 14, 18, 23, 28, 34, 42, 50],
};
const START = 'Starting megablocks';
/** Of the 4,500 made-up events, so that the example opens in seconds. */
const GUERRERO_EVENTS = 900;
const GUERRERO_DAMPING = 18_000;

export async function fillSubduction(context: Context): Promise<void> {
  const { stations, picks, layers, start, truth } = await madeUpFiles();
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
  await importTexts(context, { 'True megablocks.json': truth, [`${START}.json`]: start });
  await locateAll(context);
  await addDemoInversion(context);
}

export async function fillGuerrero(context: Context): Promise<void> {
  const { campaign } = context;
  const { stations, picks, start, truth } = await madeUpFiles();
  await importTexts(context, {
    'stations.csv': stations,
    'picks.csv': picks
      .split('\n')
      .filter((line, at) => at === 0 || parseInt(line) <= GUERRERO_EVENTS)
      .join('\n'),
    'Published layers.csv': writeLayers(PRESET_MODELS.guerrero.layers),
  });
  await importTexts(context, { 'Published megablocks.json': truth, [`${START}.json`]: start });
  await locateAll(context);
  const run = await startRun(context, {
    startModel: campaign.all(models).find(({ name }) => name === START)!,
    settings: {
      ...settingsLike(setupOf(campaign).settings),
      solveCorrections: false,
      slownessDamping: GUERRERO_DAMPING,
    },
  });
  const state = { 'invert.shown.chosenRunId': run.id, 'invert.viewpoint.hasEarlier': true };
  const title = joinTexts(
    [verbatim('Vp'), blockWords.slab(0, formatSignificant(-45, 4), '45')],
    ', ',
  );
  const figure = figureSchema.parse({
    name: 'Megablocks and hypocentres',
    panels: [{ workspace: 'invert', figureId: 'blocks', title, state }],
  });
  campaign.change(title, (edit) =>
    edit.put(savedFigures, { ...figure, id: campaign.nextId(savedFigures) }),
  );
}

async function locateAll(context: Context): Promise<void> {
  const relocation = await relocateEvents(context);
  context.campaign.change(text('Locate', 'Localizar'), (edit) =>
    storeRelocation(edit, relocation, relocation.setup.model.name),
  );
}

async function madeUpFiles(): Promise<
  Record<'stations' | 'picks' | 'layers' | 'start' | 'truth', string>
> {
  const [stations, picks, layers, start, truth] = await Promise.all([
    import('../../../resources/examples/made-up-subduction/stations.csv?raw'),
    import('../../../resources/examples/made-up-subduction/picks.csv?raw'),
    import('../../../resources/examples/made-up-subduction/start-layers.csv?raw'),
    import('../../../resources/examples/made-up-subduction/start-model.json'),
    import('../../../resources/examples/made-up-subduction/true-model.json'),
  ]);
  return {
    stations: stations.default,
    picks: picks.default,
    layers: layers.default,
    start: JSON.stringify(start.default),
    truth: JSON.stringify(truth.default),
  };
}
