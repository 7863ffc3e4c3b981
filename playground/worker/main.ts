// The worker in which the reference runs, so that the page never waits for it.
import type { Message, Question } from '../messages.js';
import { answer } from './tasks.js';

const post = (message: Message): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<Question>) => {
  try {
    post({ answer: answer(data, (news) => post({ news })) });
  } catch (error) {
    post({ answer: { kind: 'crashed', message: String(error), diagnostics: [] } });
  }
});
