<script setup lang="ts">
import { dialogs } from 'sash-ui/dialogs.js';
import { reactive, ref } from 'vue';
import MoreControls from './MoreControls.vue';

const skills = [
  { value: 'html', label: 'HTML' },
  { value: 'css', label: 'CSS' },
  { value: 'js', label: 'JavaScript' },
];
const teams = ref(['Design', 'Sales']);
const profile = reactive({
  name: 'Ada',
  news: false,
  skills: ['css'],
  start: '2026-03-04',
  team: 'design',
});
const open = ref(false);
const status = ref('');

function fill() {
  Object.assign(profile, {
    name: 'Grace',
    news: true,
    skills: ['html', 'js'],
    start: '2026-12-09',
    team: 'sales',
  });
}

async function remove() {
  status.value = (await dialogs.confirm('Delete this profile?')) ? 'deleted' : 'kept';
}
</script>

<template>
  <main>
    <h1>Sash with Vue</h1>

    <form @submit.prevent="status = 'saved'">
      <sash-input id="name" v-model="profile.name" label="Name" required />
      <sash-checkbox id="news" v-model="profile.news" type="checkbox">Send me news</sash-checkbox>
      <sash-select id="skills" v-model="profile.skills" label="Skills" multiple :options="skills" />
      <sash-date-picker id="start" v-model="profile.start" label="First day" />
      <sash-select id="team" v-model="profile.team" label="Team">
        <sash-option v-for="team in teams" :key="team" :value="team.toLowerCase()">
          {{ team }}
        </sash-option>
      </sash-select>
      <div class="buttons">
        <sash-button id="save" type="submit" variant="primary">Save</sash-button>
        <sash-button id="fill" @click="fill">Fill in</sash-button>
        <sash-button id="reorganize" @click="teams = ['Support', 'Design', 'Legal']">
          Reorganize
        </sash-button>
        <sash-button id="show" @click="open = true">Terms</sash-button>
        <sash-button id="remove" variant="danger" @click="remove">Delete</sash-button>
      </div>
    </form>
    <pre id="state">{{ { ...profile, open, status } }}</pre>

    <sash-dialog id="terms" label="Terms" :open="open" @close="open = false">
      Your profile stays on this page.
      <sash-button id="hide" slot="footer" @click="open = false">Got it</sash-button>
    </sash-dialog>

    <MoreControls />
  </main>
</template>
