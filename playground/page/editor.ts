// The editor, with errors and findings marked in place.
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { StateEffect, StateField, Transaction, type Text } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import { fromUtf8, toUtf8 } from '../../reference/bytes.js';
import type { Span } from '../../reference/diagnostics.js';
import { fortranSupport } from './fortran.js';

export interface Mark {
  /** Without an end, it reaches to the end of its line. */
  readonly place: Pick<Span, 'line' | 'column'> & Partial<Span>;
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

export interface EditorEvents {
  change(): void;
  check(): void;
  run(): void;
}

const stepTo = StateEffect.define<readonly number[]>();
const steppedLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(lines, { effects, docChanged }) {
    const starts = effects.find((effect) => effect.is(stepTo))?.value as readonly number[] | undefined;
    if (!starts) return docChanged ? Decoration.none : lines;
    return Decoration.set(
      starts.map((start) => Decoration.line({ class: 'stepped' }).range(start)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** The reference's columns count bytes. */
function offsetOf(text: Text, line: number, column = Infinity): number {
  const { from, text: content } = text.line(Math.max(1, Math.min(line, text.lines)));
  return from + fromUtf8(toUtf8(content).slice(0, Math.max(0, column - 1))).length;
}

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, events: EditorEvents) {
    const shortcuts = [
      { key: 'Mod-Enter', run: (): boolean => (events.check(), true) },
      { key: 'Shift-Mod-Enter', run: (): boolean => (events.run(), true) },
    ];
    this.view = new EditorView({
      parent,
      extensions: [
        lintGutter(),
        lineNumbers(),
        history(),
        bracketMatching(),
        fortranSupport,
        steppedLines,
        // Tab is left unbound, so that the keyboard can leave the editor.
        keymap.of([...shortcuts, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Fortran program' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && events.change()),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Undo brings back what it replaces, unless that was nothing. */
  set text(insert: string) {
    const to = this.view.state.doc.length;
    const annotations = to > 0 ? isolateHistory.of('full') : Transaction.addToHistory.of(false);
    this.view.dispatch({ changes: { from: 0, to, insert }, selection: { anchor: 0 }, annotations });
  }

  mark(marks: readonly Mark[]): void {
    const { state } = this.view;
    const diagnostics = marks.map(({ place, severity, message }) => {
      const from = offsetOf(state.doc, place.line, place.column);
      const to = offsetOf(state.doc, place.endLine ?? place.line, place.endColumn);
      return { from, to: Math.max(from, to), severity, message };
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** Scrolls only the editor, since on a narrow screen the reader is looking at the diagram below it. */
  showStep(lines: readonly number[]): void {
    const { state, scrollDOM } = this.view;
    const starts = lines.map((line) => offsetOf(state.doc, line, 1));
    this.view.dispatch({ effects: stepTo.of(starts) });
    if (starts.length > 0) scrollDOM.scrollTop = this.view.lineBlockAt(starts[0]).top - scrollDOM.clientHeight / 2;
  }

  select(line: number): void {
    const { doc } = this.view.state;
    const selection = { anchor: offsetOf(doc, line, 1), head: offsetOf(doc, line) };
    this.view.dispatch({ selection, scrollIntoView: true });
    this.view.focus();
  }
}
