import type { DemoPart } from './part';

export const addDemoSource: DemoPart = async () => {};
