export const chooseInMenu = (app, id) =>
  app.electron.evaluate(
    ({ Menu }, item) => Menu.getApplicationMenu().getMenuItemById(item).click(),
    id,
  );

export const openName = async (app) => (await app.call('campaign.current'))?.name;

/** Stands in for the system's folder dialog. Gives the way to read what it was last asked. */
export async function answerFolderDialog(app, folder: string | null) {
  const asked = await app.electron.evaluateHandle(({ dialog }, chosen) => {
    const last = { options: undefined };
    dialog.showOpenDialog = async (_window, options) => {
      last.options = options;
      return { canceled: !chosen, filePaths: chosen ? [chosen] : [] };
    };
    return last;
  }, folder);
  return () => asked.evaluate(({ options }) => options);
}

/** Answers the dialog that `save` brings up with a path, or cancels it, and gives its options. */
export async function answerSaveDialog(app, path: string | null, save: () => Promise<unknown>) {
  const watcher = await app.electron.evaluateHandle(({ session }, chosen) => {
    const done = new Promise((finish) =>
      session.defaultSession.once('will-download', (_event, item) => {
        const options = item.getSaveDialogOptions();
        item.once('done', () => finish(options));
        if (chosen) item.setSavePath(chosen);
        else item.cancel();
      }),
    );
    return { done };
  }, path);
  await save();
  return watcher.evaluate(({ done }) => done);
}

/** A drop as the system makes it, of paths on the disk, which alone can hold a folder. */
export async function dropPaths(page, ...files: string[]) {
  const devTools = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devTools.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  await devTools.detach();
}
