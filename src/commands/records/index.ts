export const recordCommands = {};
