import type { ReactiveElement } from 'lit';
import { typesOf } from './file-types.js';

/** Blob URLs for images. One keeps its file in memory, so it lasts only while it is shown. */
export class Previews {
  readonly #host: ReactiveElement;
  readonly #urls = new Map<File, string>();
  readonly #broken = new WeakSet<File>();

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  urlOf(file: File): string | undefined {
    const isImage = typesOf(file).some((type) => type.startsWith('image/'));
    if (!isImage || this.#broken.has(file) || !this.#host.isConnected) return undefined;
    if (!this.#urls.has(file)) this.#urls.set(file, URL.createObjectURL(file));
    return this.#urls.get(file);
  }

  /** The browser cannot decode it, or the page's policy allows no blob URL. */
  failed(file: File, url: string): void {
    // A URL that was revoked while it loaded says nothing about its file.
    if (this.#urls.get(file) !== url) return;
    this.#broken.add(file);
    this.#host.requestUpdate();
  }

  keepOnly(files: readonly File[]): void {
    const kept = new Set(files);
    for (const [file, url] of this.#urls) {
      if (kept.has(file)) continue;
      URL.revokeObjectURL(url);
      this.#urls.delete(file);
    }
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.keepOnly([]);
  }
}
