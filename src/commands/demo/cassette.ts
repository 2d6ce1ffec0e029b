import type { DemoPart } from './part';

export const addDemoCassette: DemoPart = async () => {};
