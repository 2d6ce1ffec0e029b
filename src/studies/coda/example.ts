import type { Example } from '#campaign/example';
import { importTexts } from '#campaign/import/texts';
import { savedFigures } from '#campaign/saved-figures/collections';
import { text } from '#core/text';
import { figureSchema } from '#figures/print/setup';
import { choiceCommands } from './choices';
import { codaWords } from './figures/words';
import { eventNameOf } from './method/study';
import { studyPaths } from './results';

/** The thesis leaves this path out of its group. */
const OUTLYING_EVENT = '3';

export const elChichon: Example = {
  id: 'el-chichon',
  title: text('Coda Q at El Chichón, 1982–88', 'Q de coda en El Chichón, 1982–88'),
  hint: text(
    'The published Q/f of nine paths on smoked paper, in three groups',
    'La Q/f publicada de nueve trayectos en papel ahumado, en tres grupos',
  ),
  credit:
    'Published figures from L. E. Díaz Flores (1991), thesis on attenuation at El Chichón volcano, UNAM. ' +
    'The table of Q/f numbers its events in its own way: they are not the 28 located events of 1982. ' +
    'The model is printed as S velocities, but they are P; Vs is Vp/√3. Station TPÑ has no printed position.',
  isMadeUp: false,
  workspace: 'coda',
  page: 'example-el-chichon.md',
  async fill(context) {
    const [stations, layers, events, codas] = await Promise.all([
      import('../../../resources/examples/el-chichon/stations.csv?raw'),
      import('../../../resources/examples/el-chichon/layers.csv?raw'),
      import('../../../resources/examples/el-chichon/events-1982.csv?raw'),
      import('../../../resources/examples/el-chichon/coda-q.csv?raw'),
    ]);
    await importTexts(context, {
      'stations.csv': stations.default,
      'El Chichón.csv': layers.default,
      'events-1982.csv': events.default,
      'coda-q.csv': codas.default,
    });
    const { key } = studyPaths(context.campaign).find(
      (path) => eventNameOf(path) === OUTLYING_EVENT,
    )!;
    await choiceCommands['coda.changePaths'].run({ keys: [key], isExcluded: true }, context);
    await choiceCommands['coda.setAveraging'].run({ averaging: 'ab' }, context);
    const state = { 'coda.chosenView': 'groups', 'coda.windowS': 12 };
    const figure = figureSchema.parse({
      name: 'Q/f, 1982–1988',
      panels: [
        { workspace: 'coda', figureId: 'groups-in-time', title: codaWords.groupsInTime, state },
      ],
    });
    context.campaign.change(codaWords.groupsInTime, (edit) =>
      edit.put(savedFigures, { ...figure, id: edit.campaign.nextId(savedFigures) }),
    );
  },
};
