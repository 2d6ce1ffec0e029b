import { z } from 'zod';
import { InputError, problem, type Problem } from '#core/problem';
import { text } from '#core/text';
import { figureSchema, pageSchema, type Panel } from '#figures/print/setup';
import type { Campaign } from '#store/campaign';
import { idsNamed } from '#store/references';
import { defineCommand, FileResult } from '../command';
import { reportTasks } from '../task-areas';
import { RECORDS_OF_PANEL, savedFigures } from './collections';
import { drawingOf, drawingSchema } from './drawing-schema';

const MEDIA_TYPES = { svg: 'image/svg+xml', pdf: 'application/pdf' };

const nameTaken = (name: string): Problem =>
  problem(
    'figure-name-taken',
    `There is already a figure named “${name}”. Give this one another name.`,
    `Ya hay una figura llamada «${name}». Dé otro nombre a esta.`,
  );

function orphanTest(campaign: Campaign): (panel: Panel) => boolean {
  const known = new Map<string, Set<string>>();
  return (panel) =>
    RECORDS_OF_PANEL.some((reference) =>
      idsNamed(reference, panel).some((id) => {
        const { name } = reference.target;
        if (!known.has(name)) known.set(name, new Set(campaign.ids({ name })));
        return !known.get(name)?.has(id);
      }),
    );
}

export const savedFigureCommands = {
  /** A panel `isOrphan` if something that was chosen for it has been deleted. */
  'figures.list': defineCommand({
    summary: 'List the figures that are kept in the campaign',
    input: z.object({}),
    run(_, { campaign }) {
      const isOrphan = orphanTest(campaign);
      return campaign.all(savedFigures).map((figure) => ({
        ...figure,
        panels: figure.panels.map((panel) => ({ ...panel, isOrphan: isOrphan(panel) })),
      }));
    },
  }),

  'figures.save': defineCommand({
    summary: 'Change a kept figure, or without an id add one; gives its id',
    input: figureSchema.extend({ id: z.string().optional() }),
    run({ id, ...figure }, { campaign }) {
      const { name } = figure;
      if (campaign.all(savedFigures).some((other) => other.name === name && other.id !== id))
        throw new InputError(nameTaken(name));
      if (id !== undefined) campaign.get(savedFigures, id);
      const action = text(`Keep the figure “${name}”`, `Conservar la figura «${name}»`);
      return campaign.change(action, (edit) => {
        const kept = { ...figure, id: id ?? campaign.nextId(savedFigures) };
        edit.put(savedFigures, kept);
        return kept.id;
      });
    },
  }),

  'figures.remove': defineCommand({
    summary: 'Remove a kept figure',
    input: z.object({ id: z.string() }),
    run({ id }, { campaign }) {
      const { name } = campaign.get(savedFigures, id);
      const action = text(`Delete the figure “${name}”`, `Eliminar la figura «${name}»`);
      campaign.change(action, (edit) => edit.remove(savedFigures, id));
    },
  }),

  'figures.file': defineCommand({
    summary: 'Give a drawing of the window as SVG or PDF, with its font embedded',
    input: pageSchema.pick({ fontPt: true, language: true }).extend({
      format: z.enum(['svg', 'pdf']),
      title: z.string().max(1000),
      drawing: drawingSchema,
    }),
    async run({ format, drawing, ...rest }, { pool, signal }) {
      const sheet = { ...rest, drawing: drawingOf(drawing) };
      const content = await pool.run(reportTasks, 'writeFigure', { format, sheet }, { signal });
      return new FileResult(content, MEDIA_TYPES[format], `figure.${format}`);
    },
  }),
};
