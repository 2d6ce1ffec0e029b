export const paperSubcommands = {
  digitize: async () => (await import('./terminal/digitize/index')).addDigitize,
  follow: async () => (await import('./terminal/follow')).addFollow,
  stitch: async () => (await import('./terminal/stitch')).addStitch,
};
