<script lang="ts">
  import { dialogs } from 'sash-ui/dialogs.js';

  const skills = [
    { value: 'html', label: 'HTML' },
    { value: 'css', label: 'CSS' },
    { value: 'js', label: 'JavaScript' },
  ];
  let teams = $state(['Design', 'Sales']);
  let profile = $state({
    name: 'Ada',
    news: false,
    skills: ['css'],
    start: '2026-03-04',
    team: 'design',
  });
  let open = $state(false);
  let status = $state('');

  function fill() {
    profile = {
      name: 'Grace',
      news: true,
      skills: ['html', 'js'],
      start: '2026-12-09',
      team: 'sales',
    };
  }

  function save(event: SubmitEvent) {
    event.preventDefault();
    status = 'saved';
  }

  async function remove() {
    status = (await dialogs.confirm('Delete this profile?')) ? 'deleted' : 'kept';
  }
</script>

<main>
  <h1>Sash with Svelte</h1>

  <form onsubmit={save}>
    <sash-input
      id="name"
      label="Name"
      required
      value={profile.name}
      oninput={(event) => (profile.name = event.currentTarget.value)}
    ></sash-input>
    <sash-checkbox
      id="news"
      checked={profile.news}
      onchange={(event) => (profile.news = event.currentTarget.checked)}
    >
      Send me news
    </sash-checkbox>
    <sash-select
      id="skills"
      label="Skills"
      multiple
      options={skills}
      value={profile.skills}
      onchange={(event) => (profile.skills = event.currentTarget.value as string[])}
    ></sash-select>
    <sash-date-picker
      id="start"
      label="First day"
      value={profile.start}
      onchange={(event) => (profile.start = event.currentTarget.value as string)}
    ></sash-date-picker>
    <sash-select
      id="team"
      label="Team"
      value={profile.team}
      onchange={(event) => (profile.team = event.currentTarget.value as string)}
    >
      {#each teams as team (team)}
        <sash-option value={team.toLowerCase()}>{team}</sash-option>
      {/each}
    </sash-select>
    <div class="buttons">
      <sash-button id="save" type="submit" variant="primary">Save</sash-button>
      <sash-button id="fill" onclick={fill}>Fill in</sash-button>
      <sash-button id="reorganize" onclick={() => (teams = ['Support', 'Design', 'Legal'])}>
        Reorganize
      </sash-button>
      <sash-button id="show" onclick={() => (open = true)}>Terms</sash-button>
      <sash-button id="remove" variant="danger" onclick={remove}>Delete</sash-button>
    </div>
  </form>
  <pre id="state">{JSON.stringify({ ...profile, open, status }, null, 2)}</pre>

  <sash-dialog id="terms" label="Terms" {open} onclose={() => (open = false)}>
    Your profile stays on this page.
    <sash-button id="hide" slot="footer" onclick={() => (open = false)}>Got it</sash-button>
  </sash-dialog>
</main>
