import Compass from '@lucide/svelte/icons/compass';
import { text } from '#core/text';
import type { Workspace } from '#page/state/index';
import { splitWords } from '#studies/anisotropy/figures/words';

export default {
  id: 'anisotropy',
  order: 8,
  title: splitWords.anisotropy,
  icon: Compass,
  step: {
    title: text('Measure shear-wave splitting', 'Medir la birrefringencia'),
    hint: text('It needs three components.', 'Requiere tres componentes.'),
  },
  load: () => import('./Anisotropy.svelte'),
} satisfies Workspace;
