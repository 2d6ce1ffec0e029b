import type { DemoPart } from './part';

export const addDemoInversion: DemoPart = async () => {};
