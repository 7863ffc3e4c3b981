// The playground's page: it joins the controls, the editor, the workers and the address bar.
import type { Progress } from '../../reference/explore/check.js';
import { mostImages, type Work } from '../messages.js';
import { describeProgress, marksOf, stoppedHeadline } from './answers.js';
import { Editor } from './editor.js';
import { byId } from './elements.js';
import { Engine } from './engine.js';
import { BadLink, fragmentOf, workIn } from './link.js';
import { Results } from './results.js';

const typingPauseMilliseconds = 400;

const menu = byId<HTMLSelectElement>('example');
const count = byId<HTMLInputElement>('images');
const failure = byId<HTMLInputElement>('fail');
const stopButton = byId<HTMLButtonElement>('stop');
const editor = new Editor(byId('editor'), { change, check: () => start('check'), run: () => start('run') });
const results = new Results(editor);
/** Errors are marked by a worker of their own, so that they need not wait for a search. */
const [engine, compiler] = [new Engine(), new Engine()];
const examples = EXAMPLES.flatMap(({ images, forms }) => forms.map((form) => ({ ...form, images, mayFail: false })));

/** What the results are about. */
let asked: Work | undefined;
let progress: Progress | undefined;
let pause: ReturnType<typeof setTimeout> | undefined;

const currentWork = (): Work => ({ source: editor.text, images: count.valueAsNumber, mayFail: failure.checked });
const isCurrent = (work: Work): boolean => JSON.stringify(work) === JSON.stringify(currentWork());

async function saveInAddress(): Promise<void> {
  const work = currentWork();
  const fragment = await fragmentOf(count.checkValidity() ? work : { ...work, images: 2 });
  if (isCurrent(work)) history.replaceState(null, '', fragment);
}

async function markErrors(): Promise<void> {
  const work = currentWork();
  const answer = await compiler.ask({ ...work, task: 'compile' });
  if (answer && work.source === editor.text && !(asked && isCurrent(asked))) editor.mark(marksOf(answer));
}

function change(): void {
  menu.value = examples.find(({ source }) => source === editor.text)?.file ?? '';
  results.isStale = asked !== undefined && !isCurrent(asked);
  clearTimeout(pause);
  pause = setTimeout(() => Promise.all([saveInAddress(), markErrors()]), typingPauseMilliseconds);
}

function setBusy(isBusy: boolean): void {
  if (!isBusy && document.activeElement === stopButton) byId('check').focus();
  stopButton.disabled = !isBusy;
  document.body.classList.toggle('busy', isBusy);
}

async function start(task: 'run' | 'check'): Promise<void> {
  if (!count.reportValidity()) return;
  const work = (asked = currentWork());
  progress = undefined;
  results.clear();
  results.say(task === 'run' ? 'Running…' : 'Checking…');
  byId('progress').textContent = '';
  setBusy(true);
  const answer = await engine.ask({ ...work, task }, (news) => {
    if (news.kind === 'printed') results.print(news.printed);
    else if (news.kind === 'too much output') results.cutOutput();
    else byId('progress').textContent = `${describeProgress((progress = news.progress))} so far`;
  });
  if (!answer) return;
  setBusy(false);
  results.show(answer, work.source);
  if (work.source === editor.text) editor.mark(marksOf(answer));
}

function stop(): void {
  engine.stop();
  setBusy(false);
}

function load({ source, images, mayFail }: Work): void {
  stop();
  asked = undefined;
  results.clear();
  count.valueAsNumber = images;
  failure.checked = mayFail;
  editor.text = source;
  editor.mark([]);
}

async function openAddress(): Promise<void> {
  try {
    load(location.hash === '' ? examples[0] : await workIn(location.hash));
  } catch (error) {
    if (!(error instanceof BadLink)) throw error;
    // Neither the link nor the editor's text is touched, so nothing is lost.
    results.announce({ tone: 'doubt', title: 'the link cannot be read', detail: error.message });
  }
}

async function copyLink(): Promise<void> {
  await saveInAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    results.say('The link is copied. It carries the program.');
  } catch {
    results.say('The address bar now holds the link. It carries the program.');
  }
}

for (const { subject, forms } of EXAMPLES) {
  const group = Object.assign(document.createElement('optgroup'), { label: subject });
  group.append(...forms.map(({ title, file }) => new Option(title, file)));
  menu.append(group);
}
count.max = `${mostImages}`;
menu.addEventListener('change', () => load(examples.find(({ file }) => file === menu.value) as Work));
for (const control of [count, failure]) control.addEventListener('input', change);
byId('run').addEventListener('click', () => start('run'));
byId('check').addEventListener('click', () => start('check'));
byId('share').addEventListener('click', copyLink);
stopButton.addEventListener('click', () => {
  stop();
  results.announce(stoppedHeadline(progress));
});
addEventListener('hashchange', openAddress);
void openAddress();
