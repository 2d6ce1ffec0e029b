export const cassetteCommands = {};
