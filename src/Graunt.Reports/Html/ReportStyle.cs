namespace Graunt.Reports;

internal static class ReportStyle
{
    public const string Css = $$"""
        html { color: {{Palette.Ink}}; background: {{Palette.Paper}}; font: 15px/1.5 {{Font.Family}}; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
        body { margin: 0; }
        main { max-width: 860px; margin: 0 auto; padding: 48px 20px 72px; overflow-wrap: break-word; }
        h1 { font-size: 1.9rem; line-height: 1.2; margin: 0; }
        h2 { font-size: 1.15rem; line-height: 1.3; margin: 2.6rem 0 .7rem; padding-top: 1rem; border-top: 1px solid {{Palette.Faint}}; }
        h3 { font-size: 1rem; margin: 1.2rem 0 .4rem; }
        p, ul { margin: .6rem 0; }
        li { margin: .3rem 0; }
        a { color: inherit; }
        .source { color: {{Palette.Muted}}; margin: .3rem 0 1.5rem; }
        #findings { font-size: 1.1rem; border-left: 3px solid #0072b2; padding-left: 1rem; }
        .caution, #warnings ul, #failures ul { background: #fdf6e7; border-left: 3px solid #e69f00; padding: .5rem 1rem; }
        #warnings ul, #failures ul { padding-left: 2rem; }
        .caution { margin-top: 1.2rem; }
        .caution a + a { margin-left: .4em; }
        bdi { font-weight: bold; }
        .aside, .meanings { color: {{Palette.Muted}}; font-size: .85rem; }
        .reference { font-size: .9rem; margin: .3rem 0; padding-left: 1.5rem; text-indent: -1.5rem; }
        figure { margin: 2rem 0 0 -17px; max-width: 800px; }
        svg { display: block; width: 100%; height: auto; }
        pre { font: .82rem/1.5 Menlo, Consolas, 'Liberation Mono', monospace; white-space: pre-wrap; overflow-wrap: anywhere; background: #f4f5f7; margin: .4rem 0; padding: .5rem .8rem; }
        .grid { overflow-x: auto; margin: 1rem 0; font-size: .85rem; }
        table { border-collapse: collapse; min-width: 50%; font-size: 1em; line-height: 1.35; font-variant-numeric: tabular-nums; border-bottom: 1px solid {{Palette.Ink}}; }
        caption { text-align: left; font-weight: bold; padding: .4em 0; }
        th, td { padding: .22em .55em; text-align: right; vertical-align: baseline; white-space: nowrap; }
        th { border-top: 1px solid {{Palette.Ink}}; border-bottom: 1px solid {{Palette.Rule}}; padding-block: .4em; }
        tbody tr:nth-child(even) { background: #f6f7f8; }
        .text, .label, .prose { text-align: left; unicode-bidi: plaintext; }
        td.label { white-space: normal; }
        td.prose { white-space: normal; min-width: 15em; }
        .marked { background: #fde3cf; font-weight: bold; box-shadow: inset 0 0 0 1px #d55e00; }
        sup { font-size: .75em; font-weight: normal; line-height: 0; color: #8f3d00; margin-right: .45em; }
        .remarks { font-size: .85rem; margin: .5rem 0 1rem; padding: 0; columns: 2 18rem; column-gap: 2rem; }
        .remarks li { margin: 0 0 .1rem 2rem; break-inside: avoid; }
        .remarks li::marker { color: #8f3d00; }
        .meanings { columns: 2 18rem; column-gap: 2rem; margin: .8rem 0; }
        .meanings div { break-inside: avoid; padding-left: 1rem; text-indent: -1rem; }
        dt, dd { display: inline; margin: 0; }
        dt { font-weight: bold; color: {{Palette.Ink}}; margin-right: .2em; }
        @page { margin: 18mm 16mm; @bottom-right { content: counter(page); font: 8pt {{Font.Family}}; color: {{Palette.Muted}}; } }
        @media print {
          html { font-size: 10pt; }
          main { max-width: none; padding: 0; }
          figure { margin: 1rem 0 0 -2.2%; }
          svg { width: 96%; max-height: 235mm; }
          h2 { margin-top: 1.6rem; }
          h2, h3, caption, h2 + .aside { break-after: avoid; }
          figure, tr, li, pre, .whole, .meanings, #methods, #reproduce { break-inside: avoid; }
          .grid { overflow: visible; font-size: var(--fit); }
          a { text-decoration: none; }
        }
        """;
}
