export const locationCommands = {};
