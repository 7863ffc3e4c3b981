// The error conditions that stopped and failed images cause (11.6.11).
import { STAT } from '../../library/status-codes.js';
import type { Trouble } from '../serial/status.js';
import type { Image } from '../state/configuration.js';
import { orderAfter } from '../state/segments.js';

/** The condition for a statement that needs these images and cannot have them. A stopped one outranks a failed one. */
export function troubleWith(missing: readonly Image[]): Trouble | undefined {
  const stopped = missing.find(({ status }) => status === 'stopped');
  if (stopped) return { stat: STAT.stoppedImage, message: `image ${stopped.index} has stopped` };
  const failed = missing.filter(({ status }) => status === 'failed');
  return failed.length > 0
    ? { stat: STAT.failedImage, message: `image ${failed[0].index} has failed`, failed }
    : undefined;
}

export function troubleIfFailed(image: Image): Trouble | undefined {
  return image.status === 'failed' ? troubleWith([image]) : undefined;
}

/** An image that has learnt of a failure follows the failed image's last segment, so rolling back is no race. */
export function learnOfFailures(image: Image, images: readonly Image[]): void {
  for (const { status, sync } of images) if (status === 'failed') orderAfter(image, sync.clock);
}
