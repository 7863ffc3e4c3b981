// A worker that answers one question at a time.
import type { Answer, Message, News, Question } from '../messages.js';

const scriptAddress = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: 'text/javascript' }));

export class Engine {
  private worker: Worker | undefined;
  private settle: ((answer?: Answer) => void) | undefined;

  /** Gives nothing if it is stopped, or asked something else, before it has the answer. */
  ask(question: Question, onNews?: (news: News) => void): Promise<Answer | undefined> {
    this.stop();
    const worker = (this.worker ??= new Worker(scriptAddress));
    worker.onmessage = ({ data }: MessageEvent<Message>): void =>
      'news' in data ? onNews?.(data.news) : this.finish(data.answer);
    worker.onerror = ({ message }): void => {
      this.finish({ kind: 'crashed', message: message ?? 'the worker could not start', diagnostics: [] });
      this.discard();
    };
    worker.postMessage(question);
    return new Promise((resolve) => (this.settle = resolve));
  }

  /** The reference never pauses to read messages, so the only way to stop it is to end its worker. */
  stop(): void {
    if (!this.settle) return;
    this.discard();
    this.finish();
  }

  private discard(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
  }

  private finish(answer?: Answer): void {
    this.settle?.(answer);
    this.settle = undefined;
  }
}
