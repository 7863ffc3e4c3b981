// Colour only ever repeats what a shape, a dash or a letter says.

export const palette = `
:root { color-scheme: light dark; --paper: #fff; --panel: #f1f4f8; --rule: #c3ccd8; --ink: #1b2430; --faint: #566273;
  --order: #1f5fbf; --order-wash: #e7f0fd; --fault: #b8261b; --fault-wash: #fdeeea; --fine: #1a7040; --doubt: #855600;
  --doubt-wash: #fff3d1; --mono: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace;
  --sans: system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; }
@media (prefers-color-scheme: dark) {
  :root { --paper: #12171f; --panel: #1d2530; --rule: #3e4a5b; --ink: #e4e9f0; --faint: #a0adbe; --order: #82b4ff;
    --order-wash: #182b47; --fault: #ff9286; --fault-wash: #38201f; --fine: #6fd39a; --doubt: #f0c05a; --doubt-wash: #3a3015; }
}`;

export const diagramStyle = `
.schedule text { font: 11px var(--sans); fill: var(--ink); }
.schedule .ground { fill: var(--paper); }
.schedule .image { font-size: 14px; font-weight: 700; text-anchor: middle; }
.schedule .segment rect { fill: var(--panel); stroke: var(--rule); }
.schedule .segment text, .schedule .gap text, .schedule .card .number { fill: var(--faint); }
.schedule .segment.unordered rect { fill: var(--fault-wash); stroke: var(--fault); stroke-dasharray: 5 3; }
.schedule .segment.unordered text { fill: var(--fault); font-weight: 700; }
.schedule .gap text { text-anchor: middle; font-style: italic; }
.schedule .card rect { fill: var(--paper); stroke: var(--rule); }
.schedule .code { font: 11.5px var(--mono); }
.schedule .control rect { fill: var(--order-wash); stroke: var(--order); }
.schedule .stop rect, .schedule .failure rect, .schedule .error rect { stroke: var(--faint); }
.schedule .failure rect, .schedule .error rect { fill: var(--doubt-wash); stroke: var(--doubt); stroke-width: 2; }
.schedule .unfinished rect { stroke-dasharray: 6 3; }
.schedule .marked rect { stroke: var(--fault); stroke-width: 2.5; }
.schedule .marked.control rect { fill: var(--fault-wash); }
.schedule .marked .code:not(.number) { font-weight: 700; }
.schedule .badge { fill: var(--fault); stroke: var(--paper); stroke-width: 1.5; }
.schedule .letter { fill: var(--paper); font-weight: 700; text-anchor: middle; }
.schedule .bolt { fill: var(--paper); }
.schedule .link { color: var(--order); }
.schedule .line { fill: none; stroke: currentColor; stroke-width: 1.75; }
.schedule .head { fill: currentColor; }
.schedule .collective { color: var(--faint); }
.schedule .collective .line { stroke-dasharray: 1 5; stroke-linecap: round; stroke-width: 2.5; }
.schedule .race, .schedule .argument-race, .schedule .wait, .schedule .cycle { color: var(--fault); }
.schedule .race .line, .schedule .argument-race .line, .schedule .wait .line, .schedule .cycle .line { stroke-dasharray: 5 3; }
.schedule .race .line, .schedule .cycle .line { stroke-width: 3; }
.schedule .future { opacity: 0.3; }
.schedule .card.now rect { stroke: var(--ink); stroke-width: 3.5; }
.schedule a:hover rect, .schedule a:focus-visible rect { stroke-width: 4; }`;
