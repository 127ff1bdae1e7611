import type { ReactiveElement } from 'lit';
import { typesOf } from './file-types.js';

/** Pixels along a thumbnail's side: enough for the largest size on a dense screen. */
const SIDE = 132;

async function thumbnailOf(file: File): Promise<HTMLCanvasElement> {
  const image = await createImageBitmap(file);
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const scale = SIDE / Math.min(image.width, image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, (SIDE - width) / 2, (SIDE - height) / 2, width, height);
  image.close();
  canvas.ariaHidden = 'true';
  return canvas;
}

/** Thumbnails of images. They are drawn, since a strict Content Security Policy allows no blob URL. */
export class Previews {
  readonly #host: ReactiveElement;
  /** Nothing for a file that is yet to be drawn, or that the browser cannot decode. */
  readonly #thumbnails = new Map<File, HTMLCanvasElement | undefined>();
  /** One at a time, so that a hundred photos are not all in memory at their full size. */
  #queue = Promise.resolve();

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  of(file: File): HTMLCanvasElement | undefined {
    if (!this.#thumbnails.has(file) && typesOf(file).some((type) => type.startsWith('image/'))) {
      this.#thumbnails.set(file, undefined);
      this.#queue = this.#queue.then(() => this.#draw(file));
    }
    return this.#thumbnails.get(file);
  }

  keepOnly(files: readonly File[]): void {
    const kept = new Set(files);
    for (const file of this.#thumbnails.keys()) if (!kept.has(file)) this.#thumbnails.delete(file);
  }

  async #draw(file: File): Promise<void> {
    if (!this.#thumbnails.has(file)) return;
    const canvas = await thumbnailOf(file).catch(() => undefined);
    if (!canvas || !this.#thumbnails.has(file)) return;
    this.#thumbnails.set(file, canvas);
    this.#host.requestUpdate();
  }
}
