import { useState, type SyntheticEvent } from 'react';
import { dialogs } from 'sash-ui/dialogs.js';

export const SKILLS = [
  { value: 'html', label: 'HTML' },
  { value: 'css', label: 'CSS' },
  { value: 'js', label: 'JavaScript' },
];

export const ADA = {
  name: 'Ada',
  news: false,
  skills: ['css'],
  start: '2026-03-04',
  team: 'design',
};
export const GRACE = {
  name: 'Grace',
  news: true,
  skills: ['html', 'js'],
  start: '2026-12-09',
  team: 'sales',
};

export function useProfile() {
  const [profile, setProfile] = useState(ADA);
  const [teams, setTeams] = useState(['Design', 'Sales']);
  const [status, setStatus] = useState('');

  function edit(change: Partial<typeof ADA>) {
    setProfile((old) => ({ ...old, ...change }));
  }

  function reorganize() {
    setTeams(['Support', 'Design', 'Legal']);
  }

  function save(event: SyntheticEvent) {
    event.preventDefault();
    setStatus('saved');
  }

  async function remove() {
    setStatus((await dialogs.confirm('Delete this profile?')) ? 'deleted' : 'kept');
  }

  return { profile, teams, status, edit, reorganize, save, remove };
}
