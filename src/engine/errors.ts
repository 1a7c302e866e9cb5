import type { Fault, Message } from './messages';

/** A fault in what the user gave us. `src/words` makes the sentence that names its cause. */
export class BadInput<Known extends Message = Message> extends Error {
  readonly fault: Known;

  constructor(fault: Known, options?: ErrorOptions) {
    // For a developer who meets it in a log. Users never see this text.
    super(JSON.stringify(fault), options);
    this.fault = fault;
  }
}

/** Bad input that the engine found. */
export class InputError extends BadInput<Fault> {
  override name = 'InputError';
}
