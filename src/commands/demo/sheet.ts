import type { DemoPart } from './part';

export const addDemoSheet: DemoPart = async () => {};
