import { basename } from 'node:path';
import { z } from 'zod';
import type { Problem } from '#core/problem';
import { text } from '#core/text';
import { choicesFor } from '#formats/text/choices';
import { readChoicesSchema } from '#formats/text/options';
import type { Campaign, Edit } from '#store/campaign';
import { keepOriginal, originals, type Original } from '#store/originals';
import { defineCommand } from '../command';
import type { ImportPlan } from './importer';
import { actions } from './messages';
import { planFiles, type Planned } from './planning';

const MAX_FILES = 20_000;
const MAX_WARNINGS = 500;
const MENDS = text(
  "mends the campaign's copy, which was missing or altered",
  'repara la copia de la campaña, que faltaba o estaba alterada',
);

/** What became, or would become, of one file. */
export type FileReport = Partial<Pick<ImportPlan, 'format' | 'contents' | 'sample' | 'choices'>> &
  Readonly<{
    name: string;
    /** `repeated`: the campaign has this very file, and nothing is added. */
    status: 'imported' | 'repeated' | 'refused';
    refusal?: Problem;
    warnings: Problem[];
  }>;

const input = z.object({
  files: z.array(z.string()).min(1).max(MAX_FILES),
  choices: readChoicesSchema.default({}),
});

function applyPlans(
  edit: Edit,
  planned: Planned[],
  originalOf: (one: Planned) => Original,
): FileReport[] {
  const said: Problem[][] = planned.map(() => []);
  for (const isLast of [false, true]) {
    planned.forEach((one, index) => {
      if (!one.plan || (one.plan.isLast ?? false) !== isLast) return;
      const original = originalOf(one);
      const isRepeated = edit.campaign.has(originals, original.id);
      if (!isRepeated) edit.put(originals, original);
      said[index] = one.plan.apply(edit, original, isRepeated) ?? [];
    });
  }
  return planned.map(({ file: { name }, plan, refusal, mends }, index) => {
    if (refusal)
      return { name, status: 'refused', refusal, warnings: [], choices: choicesFor(refusal) };
    if (mends) return { name, status: 'imported', contents: [MENDS], warnings: [] };
    if (!plan) return { name, status: 'repeated', warnings: [] };
    const { format, contents, sample } = plan;
    const choices = [...(plan.choices ?? []), ...plan.warnings.flatMap(choicesFor)];
    const warnings = [...said[index], ...(plan.review?.(edit.campaign) ?? []), ...plan.warnings]
      .slice(0, MAX_WARNINGS)
      .map((found) => ({ place: { file: name }, ...found }));
    return { name, status: 'imported', format, contents, sample, choices, warnings };
  });
}

/** Does the work and takes it back, so that a preview cannot differ from the import. */
function rehearse<Result>(campaign: Campaign, work: (edit: Edit) => Result): Result {
  const rollBack = new Error('rehearsed');
  let result!: Result;
  try {
    campaign.change(actions.import([]), (edit) => {
      result = work(edit);
      throw rollBack;
    });
  } catch (error) {
    if (error !== rollBack) throw error;
  }
  return result;
}

export const importCommands = {
  'import.preview': defineCommand({
    summary: 'Say what importing these files would do, and change nothing',
    input,
    async run({ files, choices }, context) {
      const planned = await planFiles(files, choices, context);
      const standIn = ({ file: { name, sizeBytes }, hash }: Planned): Original => ({
        id: hash!,
        name,
        sizeBytes,
        importedUs: 0,
      });
      return rehearse(context.campaign, (edit) => applyPlans(edit, planned, standIn));
    },
  }),

  /** Imports the files that can be read, as one action, and reports on every file. */
  'import.apply': defineCommand({
    summary: 'Import the files that can be read, and report on each',
    input,
    async run({ files, choices }, context) {
      const { campaign, signal } = context;
      const planned = await planFiles(files, choices, context);
      const kept = new Map<Planned, Original>();
      for (const one of planned.filter(({ plan, mends }) => plan || mends)) {
        kept.set(one, await keepOriginal(campaign, basename(one.file.name), one.file.path));
      }
      signal.throwIfAborted();
      const label = actions.import([...kept.values()].map(({ name }) => name));
      return campaign.change(label, (edit) => applyPlans(edit, planned, (one) => kept.get(one)!));
    },
  }),

  'import.originals': defineCommand({
    summary: 'List the files that the campaign keeps as originals',
    input: z.object({}),
    run: (_, { campaign }) => campaign.all(originals),
  }),
};
