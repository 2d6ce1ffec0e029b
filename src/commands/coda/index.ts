export const codaCommands = {};
