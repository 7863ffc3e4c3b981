// Highlighting: CodeMirror's Fortran mode, with the words that coarrays have added to the language.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { fortran } from '@codemirror/legacy-modes/mode/fortran';
import { tags } from '@lezer/highlight';

const imageControl =
  /^(sync\s*(all|images|memory|team)|event\s*(post|wait)|(form|change|end)\s*team|(end\s*)?critical|notify\s*wait|fail\s*image|(un)?lock(?=\s*\())\b/i;
const coarrayNames =
  /^(co_(sum|min|max|reduce|broadcast)|atomic_\w+|event_(query|type)|(lock|team|notify)_type|(failed|stopped|num)_images|this_image|image_(index|status)|team_number|get_team|stat_\w+)\b/i;
/** A backslash escapes nothing in Fortran. */
const characters = /^('[^']*'?|"[^"]*"?)/;

const language = StreamLanguage.define({
  ...fortran,
  token(stream, state) {
    if (stream.match(characters)) return 'string';
    if (stream.match(imageControl)) return 'controlKeyword';
    if (stream.match(coarrayNames)) return 'builtin';
    return stream.match(/^(error\s*stop|codimension)\b/i) ? 'keyword' : fortran.token(stream, state);
  },
  languageData: { commentTokens: { line: '!' } },
});

const style = HighlightStyle.define([
  { tag: tags.controlKeyword, class: 'token-control' },
  { tag: [tags.keyword, tags.definition(tags.variableName)], class: 'token-keyword' },
  { tag: tags.standard(tags.variableName), class: 'token-intrinsic' },
  { tag: [tags.string, tags.number], class: 'token-literal' },
  { tag: tags.comment, class: 'token-comment' },
]);

export const fortranSupport = [language, syntaxHighlighting(style)];
