export * from './envelope';
export * from './marks';
export * from './notes';
export * from './trace';
