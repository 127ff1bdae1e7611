import { toast } from 'sash-ui';
import { dialogs } from 'sash-ui/dialogs.js';
import type { Issue } from '../services/api.js';
import type { Issues } from '../services/issues.js';
import { texts } from '../services/settings.js';

/** Asks, deletes, and offers to undo that. Resolves to whether the issue was deleted. */
export async function deleteIssue(issues: Issues, { id, title }: Issue): Promise<boolean> {
  const t = texts();
  const restore = (): void => {
    issues.restore(id).catch(() => {
      const action = { label: t.retry, onClick: restore };
      toast(t.notRestored(id), { variant: 'danger', duration: 0, action });
    });
  };
  const isDeleted = await dialogs.confirm(title, {
    label: t.deleteQuestion(id),
    variant: 'danger',
    okLabel: t.delete,
    // The dialog is busy while the server works, and stays open with its message if that fails.
    async canClose({ ok }) {
      if (ok) await issues.delete(id);
    },
  });
  if (isDeleted) toast(t.deleted(id), { action: { label: t.undo, onClick: restore } });
  return isDeleted;
}
