/** The part of a native control that tells whether it is valid. */
export interface Judge {
  readonly validity: ValidityState;
  readonly willValidate: boolean;
  readonly validationMessage: string;
  setCustomValidity(message: string): void;
}

/** Something wrong that a native control cannot know of, or would put in the wrong words. */
export interface Fault {
  flag: Exclude<keyof ValidityState, 'valid'>;
  message: string;
}

/** `native`, with one more flag. A custom validity message still comes first, as in HTML. */
export function withFault(native: Judge, fault: Fault | undefined): Judge {
  if (!fault) return native;
  return {
    get validity() {
      const flags = Object.keys(ValidityState.prototype) as (keyof ValidityState)[];
      const own = Object.fromEntries(flags.map((flag) => [flag, native.validity[flag]]));
      return { ...own, [fault.flag]: true, valid: false } as unknown as ValidityState;
    },
    get validationMessage() {
      return native.validity.customError ? native.validationMessage : fault.message;
    },
    willValidate: native.willValidate,
    setCustomValidity: (message) => {
      native.setCustomValidity(message);
    },
  };
}
