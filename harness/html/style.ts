import { diagramStyle, palette } from '../diagram/style.js';

export const reportStyle = `${palette}${diagramStyle}
* { box-sizing: border-box; }
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.45 var(--sans); }
a { color: var(--order); }
code, pre { font: 13px/1.5 var(--mono); }
:focus-visible { outline: 3px solid var(--order); outline-offset: 1px; }
.report { overflow-wrap: anywhere; }
main.report { max-width: 88rem; margin: 0 auto; padding: 1rem clamp(0.6rem, 3vw, 2rem) 3rem; }
.report h1 { font-size: 1.15rem; }
.report h2, .report h3 { margin: 0; font-size: 1.2rem; }
.report h3 { font-size: 1.05rem; }
.report h2::first-letter, .report h3::first-letter { text-transform: uppercase; }
.report h3 small { margin-left: 0.5em; color: var(--faint); font-size: 0.8rem; font-weight: 400; }
.report h4 { margin: 0.6rem 0 0.2rem; font-size: 0.9rem; }
.report p, .report ul { margin: 0.4rem 0; }
.report pre { margin: 0; white-space: pre-wrap; }
.report section { margin-top: 1.2rem; padding-top: 0.9rem; border-top: 1px solid var(--rule); }
.report .verdict + section { padding-top: 0; border: 0; }
.verdict { display: flex; gap: 0.8rem; align-items: center; margin-top: 0.8rem; padding: 0.6rem 0.9rem;
  border-left: 5px solid var(--tone); border-radius: 6px; background: var(--panel); }
.verdict > b { flex: none; width: 2rem; border-radius: 50%; background: var(--tone); color: var(--paper);
  font-size: 1.1rem; line-height: 2rem; text-align: center; }
.report .verdict p { margin: 0; }
.fine { --tone: var(--fine); } .doubt { --tone: var(--doubt); } .fault { --tone: var(--fault); }
.note, figcaption { color: var(--faint); font-size: 0.85rem; }
.replay { max-height: 6.5em; overflow-y: auto; }
.tag { flex: none; display: inline-block; width: 1.2rem; height: 1.2rem; border-radius: 50%; background: var(--fault);
  color: var(--paper); font: 700 0.72rem/1.2rem var(--sans); text-align: center; }
.places { padding: 0; list-style: none; }
.places li { display: flex; gap: 0.45rem; align-items: baseline; }
.beside { display: flex; flex-wrap: wrap; gap: 0.5rem 1.5rem; align-items: flex-start; margin-top: 0.7rem; }
.beside figure { flex: 0 1 auto; min-width: min(100%, 20rem); max-width: 100%; margin: 0; }
.beside figcaption { width: 0; min-width: 100%; }
.scroller { overflow-x: auto; }
.when-narrow { color: var(--ink); }
@media (min-width: 36rem) { .when-narrow { display: none; } }
@media (min-width: 64rem) { .beside { flex-wrap: nowrap; } .beside .source { min-width: 24rem; } }
.schedule { display: block; max-width: 100%; height: auto; }
summary { cursor: pointer; }
.source { flex: 1 1 20rem; min-width: 0; position: sticky; top: 0.5rem; }
.listing { margin-bottom: 0.6rem; padding-bottom: 0.3rem; border: 1px solid var(--rule); border-radius: 6px; overflow: hidden; }
.report .listing p { margin: 0 0 0.3rem; padding: 0.25rem 0.7rem; background: var(--panel); font-size: 0.85rem; }
.listing div { display: flex; padding-right: 0.4rem; border-left: 4px solid transparent; scroll-margin: 30vh; }
.listing span { flex: none; width: 2.9rem; padding-right: 0.7rem; color: var(--faint); font: 12px/19.5px var(--mono); text-align: right; }
.listing code { min-width: 0; margin-right: 0.6rem; white-space: pre-wrap; }
.listing .named { border-left-color: var(--fault); background: var(--fault-wash); }
.listing .named code { font-weight: 700; }
.listing .after-gap { margin-top: 0.3rem; padding-top: 0.3rem; border-top: 1px dashed var(--rule); }
.listing :target { outline: 2px solid var(--ink); outline-offset: -2px; }
.outcomes { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); gap: 0 1rem; }
.printed, .diagnostic pre { margin: 0; padding: 0.4rem 0.7rem; border-radius: 6px; background: var(--panel); }
.printed { display: grid; grid-template-columns: auto 1fr; gap: 0 0.9rem; }
.printed dt { color: var(--faint); font-size: 0.85rem; white-space: nowrap; }
.printed dd { margin: 0; min-width: 0; }
`;
