import type { DemoPart } from './part';

export const addDemoCrust: DemoPart = async () => {};
