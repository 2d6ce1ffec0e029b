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
    if (isDeepStrictEqual(view, viewOf(campaign))) return;
    if (view.zoneId !== null) campaign.get(zones, view.zoneId);
    campaign.change(actions.setView, (edit) => changeView(campaign, edit, view));
  },
});
