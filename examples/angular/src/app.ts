import { JsonPipe } from '@angular/common';
import { CUSTOM_ELEMENTS_SCHEMA, Component, inject, signal } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { SashValueAccessor } from 'sash-ui/angular.js';
import { dialogs } from 'sash-ui/dialogs.js';
import { MoreControls } from './more-controls';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, SashValueAccessor, JsonPipe, MoreControls],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './app.html',
})
export class App {
  skills = [
    { value: 'html', label: 'HTML' },
    { value: 'css', label: 'CSS' },
    { value: 'js', label: 'JavaScript' },
  ];
  teams = signal(['Design', 'Sales']);
  open = signal(false);
  status = signal('');

  profile = inject(NonNullableFormBuilder).group({
    name: 'Ada',
    news: false,
    skills: [['css']],
    start: '2026-03-04',
    team: 'design',
  });

  get state() {
    return { ...this.profile.getRawValue(), open: this.open(), status: this.status() };
  }

  fill() {
    this.profile.setValue({
      name: 'Grace',
      news: true,
      skills: ['html', 'js'],
      start: '2026-12-09',
      team: 'sales',
    });
  }

  clear() {
    this.profile.reset({ name: '', skills: [], start: '' });
  }

  async remove() {
    this.status.set((await dialogs.confirm('Delete this profile?')) ? 'deleted' : 'kept');
  }
}
