import { JsonPipe } from '@angular/common';
import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { FormField, form } from '@angular/forms/signals';
import { SashValueAccessor } from 'sash-ui/angular.js';

@Component({
  selector: 'app-more-controls',
  imports: [FormsModule, FormField, SashValueAccessor, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './more-controls.html',
  styles: ':host { display: contents }',
})
export class MoreControls {
  cities = [
    { value: 'lima', label: 'Lima' },
    { value: 'oslo', label: 'Oslo' },
    { value: 'rome', label: 'Rome' },
  ];
  languages = [
    { value: 'en', label: 'English' },
    { value: 'de', label: 'German' },
    { value: 'fr', label: 'French' },
  ];
  fields = [{ name: 'street', label: 'Street' }];

  answers = {
    bio: 'Hello',
    remote: false,
    days: ['mon'],
    plan: 'free',
    city: 'oslo',
    languages: ['en'],
    volume: 40,
    hours: [9, 17],
    seats: 2,
    lunch: '12:00',
    holiday: '2026-03-04',
    address: { street: 'Main Street' },
    photos: [] as File[] | null,
    agreed: false,
  };

  booking = form(signal({ guests: 2 as number | null, parking: false }));

  get printed() {
    return { ...this.answers, photos: this.answers.photos?.map(({ name }) => name) };
  }

  sample() {
    this.answers = {
      bio: 'Bye',
      remote: true,
      days: ['tue', 'wed'],
      plan: 'pro',
      city: 'lima',
      languages: ['de', 'fr'],
      volume: 75,
      hours: [8, 12],
      seats: 10,
      lunch: '13:30',
      holiday: '2026-12-24',
      address: { street: 'Park Lane' },
      photos: [],
      agreed: true,
    };
  }
}
