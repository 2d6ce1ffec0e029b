/** Where a tree keeps what it offers to programs. Nothing else in this folder names a source file. */
export const SOURCES = {
  /** Exports `COMMANDS` and `CommandResult`. */
  commands: 'src/commands/index.ts',
  /** Exports `loadSubcommands`. */
  subcommands: 'src/cli/subcommands/index.ts',
  /** Exports `Line` and `UploadReceipt`. */
  protocol: 'src/api/protocol.ts',
};
