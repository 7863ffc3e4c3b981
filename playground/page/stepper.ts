// The controls that step through an exhibit's schedule.
import { momentsOf } from '../../harness/diagram/steps.js';
import { describeMoment } from '../../harness/diagram/words.js';
import { figureAt, type Setting } from '../../harness/html/exhibit.js';
import type { Exhibit } from '../../harness/html/exhibits.js';
import { markup } from '../../harness/markup.js';

/** `onStep` is given the source lines of each step, and none for the whole picture. */
export function addStepper(
  section: Element,
  exhibit: Exhibit,
  setting: Setting,
  onStep: (lines: readonly number[]) => void,
): void {
  const { timeline } = exhibit;
  const figure = section.querySelector('figure');
  if (!timeline || !figure) return;
  const moments = momentsOf(timeline.lanes.flat());
  const isPart = timeline.lanes.some((lane) => lane.some(({ isAfterGap }) => isAfterGap));
  const controls = markup`<div class="stepper" role="group" aria-label="Step through the schedule">
<button type="button">◂ Back</button><button type="button">Step ▸</button>
<input type="range" min="0" max="${moments.length}" value="0" aria-label="Step of the schedule">
<p aria-live="polite"></p></div>`;
  figure.parentElement?.insertAdjacentHTML('beforebegin', controls.text);
  const [back, forward] = section.querySelectorAll<HTMLElement>('.stepper button');
  const slider = section.querySelector('.stepper input') as HTMLInputElement;
  const caption = section.querySelector('.stepper p') as HTMLElement;
  const whole = `Step through ${isPart ? 'the last' : 'the'} ${moments.length} steps of this schedule.`;
  caption.textContent = whole;

  const show = (position: number): void => {
    slider.value = `${position}`;
    const now = position > 0 ? moments[position - 1] : undefined;
    const scrolled = figure.querySelector('.scroller')?.scrollLeft ?? 0;
    caption.textContent = now
      ? `${position} of ${moments.length}: ${describeMoment(now, timeline, setting.sources)}`
      : whole;
    figure.innerHTML = figureAt(exhibit, timeline, setting, now).text;
    figure.querySelector('.scroller')?.scrollTo({ left: scrolled });
    figure.querySelector('.now')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    onStep(now?.map(({ span }) => span.line) ?? []);
  };
  // Past either end lies the whole picture.
  const positions = moments.length + 1;
  back.addEventListener('click', () => show((slider.valueAsNumber + positions - 1) % positions));
  forward.addEventListener('click', () => show((slider.valueAsNumber + 1) % positions));
  slider.addEventListener('input', () => show(slider.valueAsNumber));
}
