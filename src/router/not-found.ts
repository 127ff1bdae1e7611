/** Thrown by `load` to say that there is nothing at this URL. Any error with this `status` does. */
export class NotFoundError extends Error {
  get status(): number {
    return 404;
  }
}
