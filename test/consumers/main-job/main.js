import 'sash-ui/define/button.js';
import 'sash-ui/define/dialog.js';
import 'sash-ui/define/input.js';

document.getElementById('edit').addEventListener('close', ({ target }) => {
  const fields = Object.fromEntries(new FormData(document.forms.profile));
  const state = { ...fields, answer: target.returnValue };
  document.getElementById('state').textContent = JSON.stringify(state);
});
