// The error conditions that stopped and failed images cause (11.6.11).
import { STAT } from '../../library/status-codes.js';
import type { Trouble } from '../serial/status.js';
import type { Image } from '../state/configuration.js';

/** The condition for a statement that needs these images and cannot have them. A stopped one outranks a failed one. */
export function troubleWith(missing: readonly Image[]): Trouble | undefined {
  const stopped = missing.find(({ status }) => status === 'stopped');
  if (stopped) return { stat: STAT.stoppedImage, message: `image ${stopped.index} has stopped` };
  const failed = missing.find(({ status }) => status === 'failed');
  return failed && { stat: STAT.failedImage, message: `image ${failed.index} has failed` };
}

export function troubleIfFailed(image: Image): Trouble | undefined {
  return image.status === 'failed' ? troubleWith([image]) : undefined;
}
