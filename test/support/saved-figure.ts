/** Opens a figure's dialog for print, and gives the dialog. */
export async function openFigureDialog(figure) {
  await figure.getByRole('button', { name: 'Save figure' }).click();
  await figure.page().getByRole('menuitem', { name: 'For a journal' }).click();
  return figure.page().getByRole('dialog', { name: 'Figure for a journal' });
}

/** Saves what the dialog shows, and gives the file's path. */
export function saveFromDialog(app, dialog, format: 'PDF' | 'SVG' | 'PNG') {
  return app.saved(() => dialog.getByRole('button', { name: `Save ${format}` }).click());
}

/** What the dialog warns of, such as words that overlap or are cut. */
export function warningsOf(dialog): Promise<string[]> {
  return dialog.getByRole('status').locator('p').allInnerTexts();
}
