import { SvelteMap } from 'svelte/reactivity';

/** The layout as the user left it, such as the widths of panes. The shell keeps it between runs. */
export const remembered = new SvelteMap<string, unknown>();
