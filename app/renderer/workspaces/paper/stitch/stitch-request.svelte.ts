/** Both the list of sheets and a piece that cannot be timed ask for the dialog, which outlasts them. */
export const stitchRequest = $state({ isOpen: false });
