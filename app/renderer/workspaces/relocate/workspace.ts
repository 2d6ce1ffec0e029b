import Shrink from '@lucide/svelte/icons/shrink';
import { text } from '#core/text';
import type { Workspace } from '#page/state/index';

export default {
  id: 'relocate',
  order: 5.5,
  title: text('Relocation', 'Reubicación'),
  icon: Shrink,
  step: {
    title: text('Sharpen the clusters', 'Afinar los grupos de eventos'),
    hint: text('By double difference.', 'Por dobles diferencias.'),
  },
  load: () => import('./Relocate.svelte'),
} satisfies Workspace;
