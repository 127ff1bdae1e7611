export const frame = () => new Promise(requestAnimationFrame);

/** In a frame's callback, waits until the main thread has laid out and painted that frame. */
export function painted() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

/** Lets timers and frames that are still due run. */
export async function rest() {
  await new Promise((resolve) => setTimeout(resolve, 100));
  await frame();
  await painted();
}
