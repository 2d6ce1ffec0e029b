export const detectionSubcommands = {
  detect: async () => (await import('./terminal/detect')).addDetect,
};
