/** The keys of a date grid, as the WAI-ARIA Authoring Practices list them. */
import { addMonths, startOfWeek, type Day } from '../i18n/day.js';

/** The day that a key leads to from `day`, if it is one that moves. */
export function dayAfterKey(event: KeyboardEvent, day: Day, firstWeekday: number): Day | undefined {
  const onwards = (event.currentTarget as Element).matches(':dir(rtl)') ? -1 : 1;
  const months = event.shiftKey ? 12 : 1;
  const days: Record<string, Day | undefined> = {
    ArrowLeft: day - onwards,
    ArrowRight: day + onwards,
    ArrowUp: day - 7,
    ArrowDown: day + 7,
    Home: startOfWeek(day, firstWeekday),
    End: startOfWeek(day, firstWeekday) + 6,
    PageUp: addMonths(day, -months),
    PageDown: addMonths(day, months),
  };
  return days[event.key];
}
