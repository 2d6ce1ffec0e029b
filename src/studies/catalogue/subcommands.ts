export const catalogueSubcommands = {
  catalogue: async () => (await import('./terminal')).addCatalogue,
};
