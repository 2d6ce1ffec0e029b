import './styles/base.css';
import { mount } from 'svelte';
import { RAY_KERNEL } from '#campaign/travel-time/method/ray-kernel';
import { waitFor } from './api/activity';
import { loadPreferences } from './shell/preferences.svelte';
import Shell from './shell/Shell.svelte';
import { showProblem, type Workspace } from './state/index';
import { navigation } from './state/navigation.svelte';

addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  showProblem(event.reason);
});
addEventListener('error', (event) => {
  if (!event.error) return;
  event.preventDefault();
  showProblem(event.error);
});

const found = import.meta.glob<Workspace>('./workspaces/*/workspace.ts', {
  eager: true,
  import: 'default',
});
navigation.workspaces = Object.values(found).sort((a, b) => a.order - b.order);

// A canvas that drew before the font came would keep the fallback.
const font = document.fonts.load('13px "Inter Variable"', 'a⁴');
await waitFor(Promise.allSettled([loadPreferences(), font, RAY_KERNEL.prepare()]));
mount(Shell, { target: document.body });
