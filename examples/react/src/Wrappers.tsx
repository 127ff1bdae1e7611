import { useRef, useState } from 'react';
import {
  SashButton,
  SashCheckbox,
  SashDatePicker,
  SashDialog,
  SashInput,
  SashOption,
  SashSelect,
} from 'sash-ui/react.js';
import { GRACE, SKILLS, useProfile } from './profile.js';

export function Wrappers() {
  const { profile, teams, status, edit, reorganize, save, remove } = useProfile();
  const [open, setOpen] = useState(false);

  const nameField = useRef<SashInput>(null);

  function fill() {
    edit(GRACE);
    nameField.current?.focus();
  }

  return (
    <>
      <form onSubmit={save}>
        <SashInput
          id="name"
          ref={nameField}
          label="Name"
          required
          value={profile.name}
          onChange={(event) => edit({ name: event.target.value })}
        />
        <SashCheckbox
          id="news"
          checked={profile.news}
          onChange={(event) => edit({ news: event.target.checked })}
        >
          Send me news
        </SashCheckbox>
        <SashSelect
          id="skills"
          label="Skills"
          multiple
          options={SKILLS}
          value={profile.skills}
          onChange={(event) => edit({ skills: event.target.value as string[] })}
        />
        <SashDatePicker
          id="start"
          label="First day"
          value={profile.start}
          onChange={(event) => edit({ start: event.target.value as string })}
        />
        <SashSelect
          id="team"
          label="Team"
          value={profile.team}
          onChange={(event) => edit({ team: event.target.value as string })}
        >
          {teams.map((team) => (
            <SashOption key={team} value={team.toLowerCase()}>
              {team}
            </SashOption>
          ))}
        </SashSelect>
        <div className="buttons">
          <SashButton id="save" type="submit" variant="primary">
            Save
          </SashButton>
          <SashButton id="fill" onClick={fill}>
            Fill in
          </SashButton>
          <SashButton id="reorganize" onClick={reorganize}>
            Reorganize
          </SashButton>
          <SashButton id="show" onClick={() => setOpen(true)}>
            Terms
          </SashButton>
          <SashButton id="remove" variant="danger" onClick={remove}>
            Delete
          </SashButton>
        </div>
      </form>
      <pre id="state">{JSON.stringify({ ...profile, open, status }, null, 2)}</pre>

      <SashDialog id="terms" label="Terms" open={open} onClose={() => setOpen(false)}>
        Your profile stays on this page.
        <SashButton id="hide" slot="footer" onClick={() => setOpen(false)}>
          Got it
        </SashButton>
      </SashDialog>
    </>
  );
}
