import { BadInput } from '../../engine/errors';
import type { Message } from '../../engine/messages';

/** Bad input that an importer found. Each folder narrows it to the faults in its `messages.ts`. */
export class ImportError<Known extends Message = Message> extends BadInput<Known> {
  override name = 'ImportError';
}
