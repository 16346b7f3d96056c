export const STYLE = `
:root { --ink: #20262e; --soft: #5c646e; --rule: #d9dde2; --wash: #f4f6f8; --accent: #0b5c96; color-scheme: light; }
* { box-sizing: border-box; print-color-adjust: exact; }
body { max-width: 1040px; margin: 0 auto; padding: 36px 20px 60px; color: var(--ink); background: #fff;
  font: 15px/1.5 system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0 0 14px; font-size: 30px; line-height: 1.2; }
h2 { margin: 40px 0 14px; padding-bottom: 6px; border-bottom: 2px solid var(--ink); font-size: 20px; }
h3 { margin: 22px 0 6px; font-size: 15px; }
.model { margin: 0 0 2px; color: var(--soft); }
.status, .warnings { margin: 14px 0; padding: 9px 14px; border-left: 4px solid var(--accent); background: #edf4fa; }
.interrupted, .warnings { border-color: #c98500; background: #fdf6e5; }
.failed { border-color: #b3261e; background: #fcedeb; }
.warnings ul { margin: 2px 0 0; padding-left: 20px; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(125px, 1fr)); gap: 12px; margin: 20px 0; }
dt, .note { color: var(--soft); font-size: 13px; }
dd { margin: 0; }
.figures dd { font-size: 20px; font-weight: 600; }
.facts { display: grid; grid-template-columns: max-content 1fr; gap: 3px 24px; align-items: baseline; }
.note { margin: 6px 0; }
nav { display: flex; flex-wrap: wrap; gap: 4px 20px; padding-top: 12px; border-top: 1px solid var(--rule); font-size: 14px; }
a { color: var(--accent); text-decoration: none; }
pre { margin: 0; padding: 12px 14px; background: var(--wash); font-size: 12px; white-space: pre-wrap; }
.table { max-height: 520px; margin-top: 10px; overflow: auto; }
table { min-width: min(100%, 600px); border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 0 5px 28px; border-bottom: 1px solid var(--rule); text-align: right; overflow-wrap: normal; }
td { white-space: nowrap; }
th { position: sticky; top: 0; background: #fff; color: var(--soft); font-size: 13px; vertical-align: bottom; }
th:first-child, td:first-child { min-width: 7em; padding-left: 0; text-align: left; white-space: normal; overflow-wrap: anywhere; }
.part { padding-left: 18px; color: var(--soft); }
.controls { display: flex; flex-wrap: wrap; gap: 6px; align-items: center; margin-bottom: 10px; }
button, select { max-width: 100%; padding: 6px 12px; border: 1px solid #b9c0c8; border-radius: 4px; color: inherit;
  background: #fff; font: inherit; font-size: 14px; cursor: pointer; }
button[aria-pressed="true"] { border-color: var(--accent); color: #fff; background: var(--accent); }
.player { position: sticky; top: 0; z-index: 1; flex-wrap: nowrap; gap: 12px; padding: 4px 0; background: #fff; }
.player button { flex: none; width: 72px; }
.player input { flex: 1; min-width: 0; accent-color: var(--accent); }
.player output { flex: none; min-width: 5.5em; text-align: right; font-variant-numeric: tabular-nums; }
figure { min-width: 0; margin: 0 0 10px; break-inside: avoid; }
figcaption { font-size: 14px; font-weight: 600; }
svg { display: block; width: 100%; height: auto; overflow: visible; font-size: 12px; fill: var(--ink); }
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr)); gap: 8px 28px; }
.charts.stacked { grid-template-columns: minmax(0, 1fr); gap: 0; }
.key { display: flex; flex-wrap: wrap; gap: 0 14px; min-height: 20px; color: var(--soft); font-size: 12px; }
.key svg { display: inline; width: 22px; height: 10px; margin-right: 5px; }
.key output { margin-left: auto; color: var(--ink); }
.map { position: relative; }
.map canvas { position: absolute; }
.map svg { position: relative; }
.halo { paint-order: stroke; stroke: #fff; stroke-width: 3px; stroke-linejoin: round; }
.readout { display: block; min-height: 21px; font-size: 14px; font-variant-numeric: tabular-nums; }
.legend { max-width: 560px; margin: 4px auto 0; }
.paper { height: 0; overflow: hidden; }
@media (max-width: 520px) {
  body { padding: 20px 12px; }
  h1 { font-size: 24px; }
  th, td { padding-left: 12px; font-size: 13px; }
  .readout { min-height: 42px; }
  th:first-child, td:first-child { min-width: 4em; }
}
@page { margin: 14mm; }
@media print {
  body { max-width: none; padding: 0 4px; font-size: 13px; }
  nav, .controls, .readout, #map-views > .screen { display: none; }
  h2, h3 { break-after: avoid; }
  tr, #animation, #budget { break-inside: avoid; }
  th { position: static; }
  .paper { height: auto; }
  .table { max-height: none; overflow: visible; }
  .paper figure { width: 80%; margin-inline: auto; }
  .figures { grid-template-columns: repeat(3, 1fr); }
  .charts { grid-template-columns: 1fr 1fr; }
  .charts > :only-child { grid-column: 1 / -1; }
}
`;
