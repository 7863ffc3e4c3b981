import { markup } from '../../markup.js';

export const style = markup`
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif; --line: #8884; }
body { max-width: 80rem; margin: 2rem auto; padding: 0 1rem; }
table { border-collapse: collapse; width: 100%; table-layout: fixed; }
th, td { border: 1px solid var(--line); padding: .2rem .5rem; text-align: center; overflow-wrap: anywhere; }
th:first-child { text-align: left; width: 17rem; }
tbody th { font-weight: normal; }
thead th { font-size: .85rem; position: sticky; top: 0; background: Canvas; }
tr.feature th, tr.total > * { font-weight: bold; background-color: #8882; }
tr.feature { scroll-margin-top: 4rem; }
small { display: block; font-weight: normal; opacity: .75; }
td:has(> button) { padding: 0; }
td > button { all: unset; box-sizing: border-box; width: 100%; padding: .2rem; cursor: pointer; }
td > button:hover, td > button:focus-visible { outline: 2px solid; outline-offset: -2px; }
.pass { background: #2a93; }
.fail, .problem { background: #e336; }
.known-deviation { background: #ea25; }
.unsupported { background: #48f3; }
.advisory { background: #8883; }
.skipped { color: GrayText; }
body:has(#only:checked) tr.fine { display: none; }
[popover] { width: min(76rem, 92vw); max-height: 88vh; padding: 0 1.5rem 1.5rem; border: 1px solid var(--line); border-radius: .5rem; }
[popover]::backdrop { background: #0008; }
[popover] > button { float: right; margin-top: 1.2rem; }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(20rem, 1fr)); gap: 1.5rem; }
h3 { font-size: 1rem; margin: 1rem 0 .3rem; padding: .2rem .5rem; }
h4 { margin: .4rem 0 .1rem; font-size: .85rem; }
pre { margin: 0; padding: .5rem; background: #8881; white-space: pre-wrap; overflow-wrap: anywhere; font-size: .85rem; }
pre.source { counter-reset: line; }
pre.source span { display: block; padding-left: 2.6em; }
pre.source span::before { counter-increment: line; content: counter(line); display: inline-block; width: 1.8em; margin: 0 .8em 0 -2.6em; text-align: right; opacity: .5; }
`;
