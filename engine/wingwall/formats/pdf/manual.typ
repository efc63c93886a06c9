// The page, the cover and the contents. pandoc's text follows at the end.
#let about = json("about.json")
#let ink = rgb("#12344f")

#set document(title: about.title, date: none)
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10pt, lang: "en", hyphenate: false)
#set smartquote(enabled: false)
#set par(spacing: 0.85em, leading: 0.55em)
#set enum(spacing: 0.6em)
#set list(spacing: 0.55em)
#set page(paper: about.paper, margin: (x: 0.85in, top: 0.85in, bottom: 0.8in))

#set heading(numbering: (..levels) => if about.whole { numbering("1.1", ..levels) } else if levels.pos().len() > 1 {
  numbering("1.1", ..levels.pos().slice(1))
})
#show heading.where(level: 4).or(heading.where(level: 5)): set heading(numbering: none)
#show heading: set text(fill: ink)
#show heading: set block(above: 1.3em, below: 0.7em)
#show heading.where(level: 1): title => {
  pagebreak(weak: true)
  counter(math.equation).update(0)
  text(size: 19pt, if about.whole { title } else { block(below: 0.8em, title.body) })
}

#set math.equation(numbering: number => if about.whole {
  "(" + str(counter(heading).get().first()) + "-" + str(number) + ")"
} else { "(" + str(number) + ")" })
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(above: 0.7em, below: 0.8em, inset: (left: 14pt))
// A fraction's type is full size, in a line of text or within another fraction.
#show math.frac: math.display
#show math.equation.where(block: false): set text(top-edge: "bounds", bottom-edge: "bounds")

#set table(inset: (x: 4.5pt, y: 3pt), stroke: (_, y) => (bottom: if y == 0 { 0.7pt + ink } else { 0.3pt + luma(190) }),
  fill: (_, y) => if y == 0 { rgb("#eef2f6") })
#set table.hline(stroke: none)
#set table.cell(breakable: false)
#show table: set text(size: 8.6pt)
#show table.cell.where(y: 0): strong
#show regex("\\b(ft|m|km|kip|kN)/[a-z]+\\b"): box // a unit does not break at its slash
#show figure: set block(breakable: true)
#show quote.where(block: true): it => block(stroke: (left: 2pt + rgb("#e69f00")), inset: (x: 9pt, y: 5pt), it.body)

// An equation or a row that may be taller than a page.
#let tall(body) = {
  show math.equation: set block(breakable: true)
  set table.cell(breakable: true)
  body
}
#let unbroken(body) = block(breakable: false, body)
#let horizontalrule = line(length: 100%)
#let step(body) = block(sticky: true, above: 1.2em, body)
#let picture(body) = block(sticky: true, above: 1.2em, below: 0.4em, body)
#let table-caption(body) = block(sticky: true, above: 1.3em, below: 0.55em, text(size: 9.5pt, body))
#let figure-caption(body) = block(below: 1.3em, text(size: 9.5pt, body))

#v(1.2in)
#if about.logo != none { image(about.logo, height: 0.8in) }
#if not about.whole { block(below: 1.6em, text(size: 15pt, about.manual)) }
#block(below: 1.6em, text(size: 27pt, weight: "bold", fill: ink, about.title))
#line(length: 100%, stroke: 1.5pt + ink)
#v(1fr)
#grid(columns: (1.9in, 1fr), inset: 8pt, stroke: 0.5pt + ink, fill: (x, _) => if x == 0 { rgb("#eef2f6") },
  ..about.block.flatten(),
)

#set page(
  header: context {
    let begun = query(heading.where(level: 1)).filter(each => each.location().page() <= here().page())
    text(size: 8.5pt, grid(columns: (1fr, 1fr), align: (left, right), about.manual, if begun.len() > 0 { begun.last().body }))
  },
  footer: context text(size: 8.5pt)[
    #if about.number != "" [#about.number · ]#about.status · Inputs #about.fingerprint #h(1fr)
    Page #counter(page).display() of #counter(page).final().first()
  ],
)
#if about.contents {
  block(below: 1.2em, text(size: 19pt, weight: "bold", fill: ink)[Contents])
  outline(title: none, indent: 1.2em, target: if about.whole { heading.where(level: 1) } else {
    heading.where(level: 2).or(heading.where(level: 3))
  })
}
