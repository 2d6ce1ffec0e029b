import type { DemoPart } from './part';

export const addDemoAnisotropy: DemoPart = async () => {};
