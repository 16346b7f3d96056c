export const WIDTHS = { whole: 1120, half: 552, third: 362, quarter: 268 } as const;

export const STYLE = `
body { font: 15px/1.45 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: ${WIDTHS.whole}px; margin: 2em auto; padding: 0 1em }
h2 { margin: 2.2em 0 0.4em; padding-top: 0.8em; border-top: 1px solid #ccc }
h2 code { font-size: 0.65em; font-weight: normal; color: #555 }
p, ul { max-width: 56em }
a { color: #005a8e }
.scroll { overflow-x: auto }
table { border-collapse: collapse; margin: 1em 0; font-size: 13.5px; font-variant-numeric: tabular-nums }
caption { text-align: left; font-weight: 600; white-space: nowrap }
th, td { text-align: left; padding: 2px 18px 2px 0; border-bottom: 1px solid #e4e4e4 }
.verdict { font-size: 12.5px; font-weight: 600; padding: 1px 7px; border-radius: 3px; background: #eee; color: #444; vertical-align: middle }
.verdict.pass { background: #dcedf7; color: #004a75 }
.verdict.miss { background: #b34700; color: #fff }
.note { border-left: 3px solid #e69f00; padding-left: 0.8em; white-space: pre-line }
.tables { display: flex; flex-wrap: wrap; gap: 0 40px }
.figures { display: flex; flex-wrap: wrap; gap: 20px 16px; margin: 0.8em 0 }
figure { margin: 0; max-width: 100%; font-size: 13px; break-inside: avoid }
figure b { display: block }
figcaption { color: #444 }
.legend, .legend span { display: flex; flex-wrap: wrap; align-items: center; gap: 0 12px }
.legend span { gap: 4px }
summary { cursor: pointer; color: #005a8e }
pre { font-size: 12px; overflow-x: auto; background: #f5f5f5; padding: 0.7em }
`;
