import { cleanup } from './stage.js';

export { deepQuery, deepQueryAll } from './deep-query.js';
export { FakeDialogService, type DialogAnswer, type OpenedDialog } from './fake-dialogs.js';
export type { Providers } from './providers.js';
export { settle } from './settle.js';
export { cleanup, stage, type Staged, type StageOptions, type StageTemplate } from './stage.js';
export type { Stub } from './stub.js';
export { waitFor, type WaitOptions } from './wait-for.js';

try {
  (globalThis as { afterEach?: (hook: () => unknown) => void }).afterEach?.(() => cleanup());
} catch {
  // Some runners take no hook while a test runs. The test then calls cleanup() itself.
}
