export const STYLE = `
  body { margin: 0; color: #1a1d23; background: #fff; font: 15px/1.55 system-ui, sans-serif; }
  main { max-width: 940px; margin: 0 auto; padding: 48px 20px 80px; }
  h1 { margin: 0 0 8px; font-size: 30px; letter-spacing: -0.02em; }
  h2 { margin: 48px 0 4px; font-size: 18px; letter-spacing: -0.01em; }
  p { margin: 0 0 14px; color: #4b5260; }
  section { break-inside: avoid; }
  small { color: #626a78; font-size: 12px; font-weight: 400; }
  td small { display: block; line-height: 1.2; }
  .table { overflow-x: auto; }
  table { width: 100%; border-collapse: collapse; font-size: 13.5px; font-variant-numeric: tabular-nums; }
  th, td { padding: 6px 10px; border-bottom: 1px solid #e7e9ee; text-align: right; vertical-align: baseline; white-space: nowrap; }
  th { font-weight: 550; }
  th:first-child { padding-left: 0; text-align: left; }
  thead th { border-bottom-color: #b8bec9; color: #4b5260; }
  .charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(300px, 1fr)); gap: 20px; }
  .legend { display: flex; flex-wrap: wrap; gap: 2px 18px; margin: 8px 0 12px; padding: 0; list-style: none; font-size: 13px; }
`;
