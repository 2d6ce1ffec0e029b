export const INTERFACES = ['moho', 'conrad'] as const;
export type Interface = (typeof INTERFACES)[number];
