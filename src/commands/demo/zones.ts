import type { DemoPart } from './part';

export const addDemoZones: DemoPart = async () => {};
