import { isDeepStrictEqual } from 'node:util';
import { defineCommand } from '#campaign/command';
import type { Campaign, Edit } from '#store/campaign';
import { catalogueViews, zones } from './collections';
import { actions } from './messages';
import { viewSchema, WHOLE_VIEW, type View } from './method/view';

export function viewOf(campaign: Campaign): View {
  return viewSchema.parse(campaign.find(catalogueViews, 'view') ?? WHOLE_VIEW);
}

export function changeView(campaign: Campaign, edit: Edit, change: Partial<View>): void {
  edit.put(catalogueViews, { id: 'view', ...viewOf(campaign), ...change });
}

export const setView = defineCommand({
  summary: 'Set the filter, zone, Mc and scale of magnitude that the window and the report use',
  input: viewSchema,
  run(view, { campaign }) {
    // As it would be stored, where a limit that is undefined is none.
    if (isDeepStrictEqual(JSON.parse(JSON.stringify(view)), viewOf(campaign))) return;
    if (view.zoneId !== null) campaign.get(zones, view.zoneId);
    // Trying one filter after another must not push real edits out of the history.
    campaign.change(actions.setView, (edit) => changeView(campaign, edit, view), 'catalogue-view');
  },
});
