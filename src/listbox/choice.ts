import { unshadowed } from '../dom/unshadowed.js';
import { choiceChanged, indexOfChoice, isChosen, isGrouped, picked } from './internal.js';

/** What a list needs to know of an option, be it an element or an item of `options`. */
export interface Choice {
  readonly value: string;
  readonly label: string;
  readonly defaultSelected: boolean;
  readonly [isGrouped]: boolean;
  /** By its own attribute or by its group's. */
  readonly isDisabled: boolean;
  /** Whether it is selected, once a script or the user has had a say. Its default then has none. */
  [picked]?: boolean | undefined;
}

/** What an option or a group tells the list that it is in. */
export interface ChoiceOwner {
  readonly form: HTMLFormElement | null;
  /** It has come, gone or changed. */
  [choiceChanged](choice?: Choice): void;
  [indexOfChoice](choice: Choice): number;
  [isChosen](choice: Choice): boolean;
  choose(choice: Choice, selected: boolean): void;
}

/** The list that `element` is inside. */
export function ownerOf(element: Element): ChoiceOwner | undefined {
  let parent = element.parentElement;
  while (parent && !(choiceChanged in parent)) parent = unshadowed(parent).parentElement;
  return (parent as ChoiceOwner | null) ?? undefined;
}
