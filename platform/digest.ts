// Apart from stored.ts, whose schema library would slow the start of every `coracle fc`.
import { createHash } from 'node:crypto';

export function digestOf(text: string | Buffer, digits: number): string {
  return createHash('sha256').update(text).digest('hex').slice(0, digits);
}
