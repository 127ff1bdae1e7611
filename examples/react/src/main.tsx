import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { HookForm } from './HookForm.js';
import { Tags } from './Tags.js';
import { Wrappers } from './Wrappers.js';
import './style.css';

const Page = { '?tags': Tags, '?hook-form': HookForm }[location.search] ?? Wrappers;

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <main>
      <h1>Sash with React</h1>
      <nav style={{ gridColumn: '1 / -1' }}>
        <a href="?">Wrappers</a> · <a href="?tags">Plain tags</a> ·{' '}
        <a href="?hook-form">React Hook Form</a>
      </nav>
      <Page />
    </main>
  </StrictMode>,
);
