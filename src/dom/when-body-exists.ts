/** A script in the head runs before there is a body. */
export function whenBodyExists(action: () => void): void {
  if (document.body as HTMLElement | null) action();
  else addEventListener('DOMContentLoaded', action, { once: true });
}
