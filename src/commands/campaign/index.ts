export const campaignCommands = {};
