/** The page design. It reads the report from JSON, so users' text is only ever a string to Typst, never markup. */
export const TEMPLATE = String.raw`
#let report = json("report.json")
#let words(spans) = for span in spans {
  let style = span.at("style", default: none)
  if style == "symbol" { emph(span.text) }
  else if style == "subscript" { sub(typographic: false, size: 0.75em, span.text) }
  else if style == "strong" { strong(span.text) }
  else if style == "code" { text(font: "DejaVu Sans Mono", size: 0.78em, span.text) }
  else { span.text }
}

#set document(title: report.plainTitle, date: none)
#set text(font: ("Libertinus Serif", "DejaVu Serif", "DejaVu Sans"), size: 10.5pt, lang: report.language, ligatures: false)
#set par(justify: true, leading: 0.6em, spacing: 0.9em)
#set list(spacing: 0.8em)
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 22mm, bottom: 22mm),
  header: context if counter(page).get().first() > 1 and report.banner != none { align(center, text(size: 9pt, words(report.banner))) },
  footer: context align(center, text(size: 9pt, report.pagePrefix + counter(page).display())),
)
#show heading: set par(justify: false)
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 11pt)
#show heading: set block(above: 1.5em, below: 0.9em)
#show math.equation: set text(font: ("New Computer Modern Math", "DejaVu Sans"))

#let caption(item) = text(size: 9.5pt, { set par(justify: false); strong(item.label + ":"); " "; words(item.caption) })
#let marked(body) = block(width: 100%, stroke: (left: 2pt + rgb("#b45f06")), inset: (left: 8pt, y: 4pt), body)

#let tabulated(item) = block(above: 1.4em, below: 1.4em, breakable: item.rows.len() > 28, {
  block(sticky: true, below: 0.6em, caption(item))
  set text(size: 9pt, hyphenate: false)
  set par(justify: false, leading: 0.45em)
  let cell(entry) = { words(entry.spans); if "pad" in entry { hide(entry.pad) } }
  table(
    columns: item.widths.map(digits => digits * 4.6pt),
    align: (x, y) => (if item.columns.at(x).numeric { right } else { left }) + (if y == 0 { bottom } else { top }),
    stroke: none,
    inset: (x: 3pt, y: 2.8pt),
    table.header(
      table.hline(stroke: 0.8pt),
      ..item.columns.map(column => { words(column.title); if column.unit != none { linebreak(); "[" + column.unit + "]" } }),
      table.hline(stroke: 0.4pt),
    ),
    ..item.rows.flatten().map(cell),
    ..if item.footer.len() > 0 { (table.hline(stroke: 0.4pt),) },
    ..item.footer.flatten().map(cell),
    table.hline(stroke: 0.8pt),
  )
  if "note" in item { block(above: 0.7em, words(item.note)) }
})

#grid(
  columns: (1fr, auto),
  gutter: 8mm,
  {
    set par(justify: false)
    text(size: 18pt, weight: "bold", hyphenate: false, words(report.title))
    for line in report.byline { parbreak(); line }
  },
  if report.logo != none { image(report.logo.path, width: report.logo.width * 1mm) },
)
#if report.banner != none { marked(strong(words(report.banner))) }
#v(1em)
#text(size: 10pt, outline(title: none, depth: 1))

#for item in report.blocks {
  if item.kind == "heading" { heading(level: item.level, numbering: (..) => item.number, words(item.spans)) }
  else if item.kind == "paragraph" {
    block(sticky: item.leads, text(size: if item.at("small", default: false) { 9pt } else { 10.5pt }, par(words(item.spans))))
  }
  else if item.kind == "list" {
    let tone = item.at("tone", default: none)
    let body = list(..item.items.map(words))
    if tone == "warning" { marked(body) } else if tone == "small" { set par(justify: false); block(text(size: 9pt, body)) } else { block(body) }
  }
  else if item.kind == "table" { tabulated(item) }
  else if item.kind == "figure" {
    block(above: 1.2em, below: 1.4em, breakable: false, { image(item.path, width: item.width * 1mm); block(above: 0.4em, caption(item)) })
  }
  else if item.kind == "equation" {
    let body = text(top-edge: "bounds", bottom-edge: "bounds", $display(#eval(item.math, mode: "math"))$)
    block(inset: (left: 8mm), above: 0.8em, below: 0.8em, layout(room => {
      let width = measure(body).width
      if width > room.width { scale(room.width / width * 100%, reflow: true, box(width: width + 1pt, body)) } else { body }
    }))
  }
}
`;
