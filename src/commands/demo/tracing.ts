import type { DemoPart } from './part';

export const addDemoTracing: DemoPart = async () => {};
