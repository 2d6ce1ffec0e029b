import type { Context } from '#campaign/command';
import { common, figure, figures, staleWarning, table, words } from '#campaign/report/blocks';
import { text } from '#core/text';
import type { Block, Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { compareDelays, type DelayComparison } from './comparison';
import { comparisonPlot } from './figures/comparison-plot';
import { delayMethodNames, splitWords as names } from './figures/words';
import { AGREEING_SHARE } from './method/delay-comparison';

export async function comparisonChapter(_: Campaign, context: Context): Promise<Chapter> {
  return {
    title: text('Methods of splitting delay compared', 'Comparación de los métodos de retardo'),
    blocks: comparisonBlocks(await compareDelays(context)),
  };
}

function comparisonBlocks({ rows, agreements }: DelayComparison): Block[] {
  return [
    ...staleWarning(rows.filter(({ isStale }) => isStale).length, rows.length),
    ...table(
      text(
        'Delays along the direction read by eye, against the delay read by eye.',
        'Retardos en la dirección leída a ojo, frente al retardo leído a ojo.',
      ),
      agreements,
      [
        words(names.signal, ({ isGood }) => (isGood ? names.goodSignal : names.noisySignal)),
        words(common.method, ({ method }) => delayMethodNames[method]),
        figures(names.records, '', 0, ({ records }) => records),
        figures(names.withDelay, '', 0, ({ measured }) => measured),
        figures(names.within(AGREEING_SHARE), '', 0, ({ agreeing }) => agreeing),
        figures(names.medianRatio, '', 2, ({ medianRatio }) => medianRatio),
      ],
    ),
    ...figure(
      text(
        'Each method’s delay over that by eye. Hollow marks are noisy records.',
        'El retardo de cada método entre el leído a ojo. Las marcas huecas son registros ruidosos.',
      ),
      220,
      { kind: 'plot', ...comparisonPlot(rows) },
    ),
  ];
}
