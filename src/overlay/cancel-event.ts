/** Fires `cancel`, and closes the overlay unless a listener prevents that. */
export function closeUnlessCancelled(overlay: HTMLElement & { close(): void }): void {
  if (overlay.dispatchEvent(new Event('cancel', { cancelable: true }))) overlay.close();
}
