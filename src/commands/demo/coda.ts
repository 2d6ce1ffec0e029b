import type { DemoPart } from './part';

export const addDemoCoda: DemoPart = async () => {};
