/** The fields that the filters and the editor share. */
import type { Field } from 'sash-ui';
import { PRIORITIES, STATUSES, type Api } from '../services/api.js';
import type { Texts } from '../texts/en.js';

export const statusField = (t: Texts): Field => ({
  name: 'status',
  type: 'select',
  label: t.status,
  options: STATUSES.map((value) => ({ value, label: t[value] })),
});

export const priorityField = (t: Texts): Field => ({
  name: 'priority',
  type: 'select',
  label: t.priority,
  options: PRIORITIES.map((value) => ({ value, label: t[value] })),
});

export const assigneeField = (t: Texts, api: Api): Field => ({
  name: 'assignee',
  type: 'combobox',
  label: t.assignee,
  clearable: true,
  source: api.users,
});
