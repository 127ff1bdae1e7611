/** Where the keys of a grid lead among days, as the WAI-ARIA Authoring Practices have it. */
import { moveOf, type Move } from '../collection/navigation.js';
import { addMonths, startOfWeek, type Day } from '../i18n/day.js';

/** The day that a key leads to from `day`, if it is one that moves. */
export function dayAfterKey(event: KeyboardEvent, day: Day, firstWeekday: number): Day | undefined {
  const move = moveOf(event, event.currentTarget as Element);
  const months = event.shiftKey ? 12 : 1;
  const days: Record<Move, Day> = {
    backward: day - 1,
    forward: day + 1,
    up: day - 7,
    down: day + 7,
    start: startOfWeek(day, firstWeekday),
    end: startOfWeek(day, firstWeekday) + 6,
    'page-up': addMonths(day, -months),
    'page-down': addMonths(day, months),
  };
  return move && days[move];
}
