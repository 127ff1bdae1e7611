/** The arithmetic of a slider's track. It touches no DOM. */

export interface Mark {
  value: number;
  label?: string;
}

/** `true` puts a mark at each step. */
export type Marks = boolean | readonly (number | Mark)[];

/** More marks than this would run together. */
const MOST_MARKS = 101;

function toNumber(text: string, fallback: number): number {
  const number = /^-?[\d.]+(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(number) ? number : fallback;
}

/** Splits an attribute such as `20, 80`. */
export function splitList(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

interface Wording {
  formatter: ((value: number) => string) | null;
  unit: string;
}

/** Fifteen digits drop what binary fractions leave over. */
export function formatValue(value: number, wording: Wording): string {
  return wording.formatter?.(value) ?? `${+value.toPrecision(15)}${wording.unit}`;
}

/** Reads `min`, `max` and `step` as a native range input does. */
export class Scale {
  readonly min: number;
  readonly max: number;
  readonly #step: number;

  constructor({ min, max, step }: Record<'min' | 'max' | 'step', string>) {
    this.min = toNumber(min, 0);
    this.max = Math.max(this.min, toNumber(max, 100));
    this.#step = step.toLowerCase() === 'any' ? 0 : Math.max(0, toNumber(step, 1)) || 1;
  }

  /** How far an arrow key moves a thumb. */
  get keyStep(): number {
    return this.#step || (this.max - this.min) / 100;
  }

  /** How far along the track a value is, from 0 to 1. */
  shareOf(value: number): number {
    return Math.min(1, (value - this.min) / (this.max - this.min) || 0);
  }

  valueAt(share: number): number {
    return this.min + Math.max(0, Math.min(1, share)) * (this.max - this.min);
  }

  /** Those of `marks` that are on the track. */
  place(marks: Marks): Mark[] {
    // The tolerance keeps the last mark where division falls just short of a whole number.
    const steps = Math.floor((this.max - this.min) / this.#step + 1e-9) + 1;
    const length = marks === true && steps <= MOST_MARKS ? steps : 0;
    const all =
      typeof marks === 'boolean'
        ? Array.from({ length }, (_, index) => Math.min(this.max, this.min + index * this.#step))
        : marks;
    return all
      .map((mark) => (typeof mark === 'object' ? mark : { value: mark }))
      .filter(({ value }) => value >= this.min && value <= this.max);
  }
}
