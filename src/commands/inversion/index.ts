export const inversionCommands = {};
