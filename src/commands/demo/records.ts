import type { DemoPart } from './part';

export const addDemoRecords: DemoPart = async () => {};
