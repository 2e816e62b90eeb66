import type { Column, Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { Study } from '../spec/study.ts';

export const CAMPAIGN = 'campaign';

export function campaignColumn(labels: string[]): Column {
  return { name: CAMPAIGN, unit: null, title: text('Campaign', 'Kampagne'), texts: labels, ordered: true };
}

/** The labels of the campaigns that have specimens in the table, in the study's order. */
export function campaignsIn(study: Study, table: Table): string[] {
  const labels = study.campaigns && table.columns.find(({ name }) => name === CAMPAIGN)?.texts;
  return [...new Set(labels)].filter((label) => label !== null);
}

export function withoutCampaign(table: Table): Table {
  return { ...table, columns: table.columns.filter(({ name }) => name !== CAMPAIGN) };
}

/** Campaigns are pooled only where an analysis asks for it with its own `by`. */
export function seriesPerCampaign(series: string[], campaigns: string[]): string[] {
  return campaigns.length > 1 && !series.includes(CAMPAIGN) ? [...series, CAMPAIGN] : series;
}
