// Character variables that a statement reads only as far as it needs, so that the rest may be undefined.
import type { Expression } from '../../core/expressions.js';
import { isWholeFormat } from '../../library/io/format.js';
import { internalSource, type Source } from '../../library/io/sources.js';
import { elementsOf, sizeOf } from '../../library/values.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { prepareExpression } from '../evaluation/expressions.js';
import { load } from '../memory/access.js';
import type { Frame, Image } from '../state/configuration.js';
import { changed, elementAt, type Reference } from '../state/store.js';

function definedLength({ storage, offset, length }: Reference): number {
  let count = 0;
  while (count < length && storage.defined[offset + count] === 1) count++;
  return count;
}

/** What follows the closing parenthesis does not matter (13.2.2). */
export function prepareFormat(format: Expression): (frame: Frame) => string {
  const evaluate = prepareExpression(format);
  const wholeText = (frame: Frame): string => elementsOf(evaluate(frame)).join('');
  if (format.kind !== 'designator') return wholeText;
  const locate = prepareDesignator(format);
  return (frame) => {
    const variable = locate(frame);
    let text = '';
    for (let position = 0; position < sizeOf(variable.shape); position++) {
      const element = elementAt(variable, position);
      const length = definedLength(element);
      text += load(frame.image, changed(element, { length })) as string;
      if (length < element.length) return isWholeFormat(text) ? text : wholeText(frame);
    }
    return text;
  };
}

/** Only the records that are read need be defined (12.4). */
export function internalFile(image: Image, variable: Reference): Source {
  const records: string[] = [];
  const count = sizeOf(variable.shape);
  while (records.length < count) {
    const record = elementAt(variable, records.length);
    if (records.length > 0 && definedLength(record) < record.length) break;
    records.push(load(image, record) as string);
  }
  return internalSource(records, count);
}
