// The pane beside the editor: the status line, a run's output, and the report.
import type { Setting } from '../../harness/html/exhibit.js';
import { banner, type Headline } from '../../harness/html/report.js';
import { markup } from '../../harness/markup.js';
import { toUtf8 } from '../../reference/bytes.js';
import type { Answer, Printed } from '../messages.js';
import { answerSections, exhibitsIn, headlineFor } from './answers.js';
import type { Editor } from './editor.js';
import { byId } from './elements.js';
import { addStepper } from './stepper.js';

const lineAddress = '#line-';

export class Results {
  private readonly pane = byId('results');
  private readonly report = byId('report');
  private readonly output = byId('output');
  private readonly status = byId('status');
  private readonly stale = byId('stale');

  constructor(private readonly editor: Editor) {
    // The address bar holds the program, so a link to a line is followed here.
    this.report.addEventListener('click', (event) => {
      const address = (event.target as Element).closest('a')?.getAttribute('href');
      if (!address?.startsWith(lineAddress)) return;
      event.preventDefault();
      editor.select(Number(address.slice(lineAddress.length)));
    });
  }

  set isStale(isStale: boolean) {
    this.stale.hidden = !isStale;
  }

  say(text: string): void {
    this.status.textContent = text;
  }

  clear(): void {
    this.report.replaceChildren();
    this.output.replaceChildren();
    this.editor.showStep([]);
    this.isStale = false;
    this.say('');
  }

  print({ image, isError, text }: Printed): void {
    const who = `image ${image}${isError ? ', stderr' : ''}`;
    // One image's output may come in parts of lines.
    const last = this.output.lastElementChild;
    if (last?.previousElementSibling?.textContent !== who)
      this.output.insertAdjacentHTML('beforeend', markup`<dt>${who}</dt><dd><pre></pre></dd>`.text);
    this.output.lastElementChild?.firstElementChild?.insertAdjacentHTML('beforeend', markup`${text}`.text);
  }

  cutOutput(): void {
    this.output.insertAdjacentHTML('beforeend', markup`<dt>…</dt><dd>Further output is not shown.</dd>`.text);
  }

  announce(headline: Headline): void {
    this.report.innerHTML = banner(headline).text;
    this.reveal(headline);
  }

  show(answer: Answer, source: string): void {
    const lines = toUtf8(source).split('\n');
    const setting: Setting = { sources: () => lines, addressOf: ({ line }) => lineAddress + line, hasSource: true };
    this.report.innerHTML = answerSections(answer, setting).text;
    const sections = this.report.querySelectorAll('.exhibit');
    const onStep = (stepped: readonly number[]): void =>
      this.editor.showStep(this.editor.text === source ? stepped : []);
    exhibitsIn(answer).forEach((exhibit, at) => addStepper(sections[at], exhibit, setting, onStep));
    this.reveal(headlineFor(answer));
  }

  private reveal({ title }: Headline): void {
    this.say(`Result: ${title}.`);
    this.pane.scrollTop = 0;
    this.report.querySelector('.verdict')?.scrollIntoView({ block: 'nearest' });
  }
}
