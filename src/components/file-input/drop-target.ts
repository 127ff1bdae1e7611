import type { Offer } from './intake.js';

export interface DropClient {
  isOpen(): boolean;
  /** Files have come over it, or have left. */
  hover(isOver: boolean): void;
  take(offers: Offer[]): void;
}

/** A dropped folder looks like a file, except to its entry. */
function offersOf({ items }: DataTransfer): Offer[] {
  return [...items].flatMap((item) => {
    const file = item.getAsFile();
    return file ? { file, isFolder: !!item.webkitGetAsEntry()?.isDirectory } : [];
  });
}

/**
 * Takes files that are dropped anywhere on `host`. A drop that it refuses is still cancelled, or
 * the browser would leave the form to show the file.
 */
export function takeDrops(host: HTMLElement, client: DropClient): void {
  const onDrag = (event: DragEvent): void => {
    const { dataTransfer, type } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    const isOpen = client.isOpen();
    dataTransfer.dropEffect = isOpen ? 'copy' : 'none';
    client.hover(isOpen && type !== 'drop');
    if (isOpen && type === 'drop') client.take(offersOf(dataTransfer));
  };
  for (const type of ['dragenter', 'dragover', 'drop'] as const)
    host.addEventListener(type, onDrag);
  // If that was only from one part to another, the next `dragover` puts it right.
  host.addEventListener('dragleave', () => {
    client.hover(false);
  });
}
