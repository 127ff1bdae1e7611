import { useState } from 'react';
import 'sash-ui/define/button.js';
import 'sash-ui/define/checkbox.js';
import 'sash-ui/define/date-picker.js';
import 'sash-ui/define/dialog.js';
import 'sash-ui/define/input.js';
import 'sash-ui/define/select.js';
import { GRACE, SKILLS, useProfile } from './profile.js';

export function Tags() {
  const { profile, teams, status, edit, reorganize, save, remove } = useProfile();
  const [open, setOpen] = useState(false);

  return (
    <>
      <form onSubmit={save}>
        <sash-input
          id="name"
          label="Name"
          required
          value={profile.name}
          oninput={(event) => edit({ name: event.target.value })}
        />
        <sash-checkbox
          id="news"
          checked={profile.news}
          oninput={(event) => edit({ news: event.target.checked })}
        >
          Send me news
        </sash-checkbox>
        <sash-select
          id="skills"
          label="Skills"
          multiple
          options={SKILLS}
          value={profile.skills}
          oninput={(event) => edit({ skills: event.target.value as string[] })}
        />
        <sash-date-picker
          id="start"
          label="First day"
          value={profile.start}
          oninput={(event) => edit({ start: event.target.value as string })}
        />
        <sash-select
          id="team"
          label="Team"
          value={profile.team}
          oninput={(event) => edit({ team: event.target.value as string })}
        >
          {teams.map((team) => (
            <sash-option key={team} value={team.toLowerCase()}>
              {team}
            </sash-option>
          ))}
        </sash-select>
        <div className="buttons">
          <sash-button id="save" type="submit" variant="primary">
            Save
          </sash-button>
          <sash-button id="fill" onClick={() => edit(GRACE)}>
            Fill in
          </sash-button>
          <sash-button id="reorganize" onClick={reorganize}>
            Reorganize
          </sash-button>
          <sash-button id="show" onClick={() => setOpen(true)}>
            Terms
          </sash-button>
          <sash-button id="remove" variant="danger" onClick={remove}>
            Delete
          </sash-button>
        </div>
      </form>
      <pre id="state">{JSON.stringify({ ...profile, open, status }, null, 2)}</pre>

      <sash-dialog id="terms" label="Terms" open={open} onclose={() => setOpen(false)}>
        Your profile stays on this page.
        <sash-button id="hide" slot="footer" onClick={() => setOpen(false)}>
          Got it
        </sash-button>
      </sash-dialog>
    </>
  );
}
