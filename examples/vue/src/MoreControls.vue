<script setup lang="ts">
import { reactive } from 'vue';

const cities = [
  { value: 'lima', label: 'Lima' },
  { value: 'oslo', label: 'Oslo' },
  { value: 'rome', label: 'Rome' },
];
const languages = [
  { value: 'en', label: 'English' },
  { value: 'de', label: 'German' },
  { value: 'fr', label: 'French' },
];
const fields = [{ name: 'street', label: 'Street' }];

const answers = reactive({
  bio: 'Hello',
  remote: false,
  days: ['mon'],
  plan: 'free',
  city: 'oslo',
  languages: ['en'],
  volume: 40,
  hours: ['9', '17'],
  seats: 2,
  lunch: '12:00',
  holiday: '2026-03-04',
  address: { street: 'Main Street' },
  photos: [] as File[],
  gear: ['mouse'],
  hand: 'right',
});

function sample() {
  Object.assign(answers, {
    bio: 'Bye',
    remote: true,
    days: ['tue', 'wed'],
    plan: 'pro',
    city: 'lima',
    languages: ['de', 'fr'],
    volume: 75,
    hours: ['8', '12'],
    seats: 10,
    lunch: '13:30',
    holiday: '2026-12-24',
    address: { street: 'Park Lane' },
    photos: [],
    gear: ['lamp'],
    hand: 'right',
  });
}
</script>

<template>
  <h2>The other controls</h2>
  <section>
    <sash-textarea id="bio" v-model="answers.bio" label="About you" />
    <sash-switch id="remote" v-model="answers.remote" type="checkbox">Remote</sash-switch>
    <sash-checkbox-group id="days" v-model="answers.days" label="Office days">
      <sash-checkbox value="mon">Monday</sash-checkbox>
      <sash-checkbox value="tue">Tuesday</sash-checkbox>
      <sash-checkbox value="wed">Wednesday</sash-checkbox>
    </sash-checkbox-group>
    <sash-radio-group id="plan" v-model="answers.plan" label="Plan">
      <sash-radio value="free">Free</sash-radio>
      <sash-radio value="pro">Pro</sash-radio>
    </sash-radio-group>
    <sash-combobox id="city" v-model="answers.city" label="City" :options="cities" />
    <sash-combobox
      id="languages"
      v-model="answers.languages"
      label="Languages"
      multiple
      :options="languages"
    />
    <sash-slider id="volume" v-model.number="answers.volume" label="Volume" />
    <sash-slider id="hours" v-model="answers.hours" label="Hours" range :max="24" />
    <sash-number-input id="seats" v-model.number="answers.seats" label="Desks" step="any" />
    <sash-time-input id="lunch" v-model="answers.lunch" label="Lunch" />
    <sash-calendar id="holiday" v-model="answers.holiday" label="Day off" />
    <sash-form id="address" v-model="answers.address" :fields="fields" submitLabel="" />
    <sash-file-input
      id="photos"
      label="Photos"
      :files="answers.photos"
      @change="answers.photos = [...$event.target.files]"
    />
    <div class="buttons">
      <sash-checkbox id="mouse" v-model="answers.gear" type="checkbox" value="mouse"
        >Mouse</sash-checkbox
      >
      <sash-checkbox id="lamp" v-model="answers.gear" type="checkbox" value="lamp"
        >Lamp</sash-checkbox
      >
      <sash-radio id="left" v-model="answers.hand" type="radio" name="hand" value="left"
        >Left-handed</sash-radio
      >
      <sash-radio id="right" v-model="answers.hand" type="radio" name="hand" value="right"
        >Right-handed</sash-radio
      >
    </div>
    <div class="buttons">
      <sash-button id="sample" @click="sample">Fill in</sash-button>
    </div>
  </section>
  <pre id="answers">{{ { ...answers, photos: answers.photos.map(({ name }) => name) } }}</pre>
</template>
