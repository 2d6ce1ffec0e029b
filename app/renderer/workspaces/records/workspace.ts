import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
import { words } from '#page/messages/records/workspace';
import type { Workspace } from '#page/state/index';

export default {
  id: 'records',
  order: 3,
  title: words.records,
  icon: AudioWaveform,
  load: () => import('./Records.svelte'),
} satisfies Workspace;
