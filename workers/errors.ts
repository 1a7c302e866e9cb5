// Comlink keeps only an error's name and text. The page and each worker load this, to keep faults.
import { transferHandlers } from 'comlink';
import { BadInput, InputError } from '../src/engine/errors';
import type { Fault } from '../src/engine/messages';

const usual = transferHandlers.get('throw')!;

interface Sent {
  fault?: Fault;
  byEngine?: boolean;
}

transferHandlers.set('throw', {
  canHandle: usual.canHandle,
  serialize(thrown: { value: unknown }): [unknown, Transferable[]] {
    const { value } = thrown;
    if (!(value instanceof BadInput)) return usual.serialize(thrown);
    return [{ fault: value.fault, byEngine: value instanceof InputError }, []];
  },
  deserialize(sent: Sent): unknown {
    if (!sent.fault) return usual.deserialize(sent);
    throw sent.byEngine ? new InputError(sent.fault) : new BadInput(sent.fault);
  },
});
