/** A subclass of each public class that is no element. */
import { Container, DialogService, NotFoundError, Router } from 'sash-ui';

/** Notes what it is asked for. Its fields have the names that a minifier would choose. */
export class TracingContainer extends Container {
  asked = [];

  constructor() {
    super();
    for (const letter of 'abcdefghijklmnopqrstuvwxyz') this[letter] = letter;
  }

  get(key) {
    this.asked.push(key);
    return super.get(key);
  }
}

export class ArchivedError extends NotFoundError {
  get status() {
    return super.status + 6;
  }
}

/** Takes a number for the path of that page. */
export class PagedRouter extends Router {
  navigate(to, options) {
    return super.navigate(typeof to === 'number' ? `/pages/${to}` : to, options);
  }
}

export class PoliteDialogs extends DialogService {
  prompt(message, options) {
    return super.prompt(`${message}, please`, options);
  }
}
