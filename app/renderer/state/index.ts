export { useActions, type Action, type Icon } from './actions.svelte';
export { appearance, t, withUnit } from './appearance.svelte';
export { colours, type Colours } from './colours';
export * from './format';
export * from './imports.svelte';
export { goTo, hasWorkspace, onArrival, type Target, type Workspace } from './navigation.svelte';
export { notify, showProblem } from './notices.svelte';
export * from './scales';
export * from './selection.svelte';
