// The calculation sheet. Its contents arrive as JSON, and a string is never read as markup.
#let sheet = json(bytes(sys.inputs.sheet))

#let (blue, red, faint, rule) = (rgb("#1f4e79"), rgb("#b3261e"), luma(90), 0.4pt + luma(175))
#let hairline = 0.3pt + luma(215)
#let tones = (pass: rgb("#1d6b37"), fail: red, info: blue)
#let (body-size, small) = (9.5pt, 8.5pt)
#let margin = (left: 20mm, right: 12mm, top: 15mm, bottom: 16mm) // with room to bind it
#let most-to-stretch = 7 // columns of a table; more might leave nothing for the one that stretches
#let points-a-pixel = 0.56pt // of a figure, so that its labels are nearly 8 pt

// The user's words may have no spaces, and must still wrap. Typst knows where Thai and Chinese may, and Arabic joins up.
#let wrapping(words) = {
  show regex("[\S--[\p{Thai}\p{Han}\p{Arabic}]]{25,}"): long => long.text.clusters().map(box).join()
  words
}
#let shortened(words, most) = {
  let letters = words.clusters()
  wrapping(if letters.len() > most { letters.slice(0, most - 1).join() + "…" } else { words })
}

#set document(title: sheet.title, author: sheet.fields.at("Prepared by"), date: none)
#set text(font: "Libertinus Serif", size: body-size, lang: "en")
#set par(leading: 0.45em, spacing: 0.6em)
#set block(spacing: 0.7em)
#set list(spacing: 0.45em)
#set page(
  paper: sheet.paper,
  margin: margin,
  header: context if counter(page).get().first() > 1 {
    set text(small, faint)
    let known = (("Project", "", 40), ("Job", "Job ", 16), ("Revision", "Rev. ", 8), ("Date", "", 20))
    let said = known.filter(((name, ..)) => sheet.fields.at(name) != "")
    let others = said.map(((name, lead, most)) => lead + shortened(sheet.fields.at(name), most)).join[ · ]
    grid(columns: (1fr, 2fr), align: (left, right), shortened(sheet.title, 40), others)
  },
  footer: context {
    set text(small, faint)
    [#sheet.fields.Program · #sheet.fields.Code · #sheet.verdict #h(1fr)]
    [Page #counter(page).display() of #counter(page).final().first()]
  },
)
#show heading.where(level: 1): it => block(
  above: 1em, below: 0.5em, width: 100%, inset: (bottom: 3pt), stroke: (bottom: 0.6pt + blue), sticky: true,
  text(11pt, blue, it.body),
)
#show heading.where(level: 2): it => block(above: 0.9em, below: 0.5em, sticky: true, text(body-size, blue, it.body))

// Builds an equation from the tree of notation.py.
#let build((shape, label, parts)) = {
  let inner = parts.map(build)
  if shape == "letter" { $#symbol(label)$.body }
  else if shape == "operator" { math.class(if label in "+−×/" { "binary" } else { "relation" }, symbol(label)) }
  else if shape == "sign" { math.class("normal", symbol(label)) }
  else if shape == "space" { h(0.12em) }
  else if shape in ("row", "scaled") { inner.join() }
  else if shape == "fraction" { math.frac(..inner) }
  else if shape == "root" { math.sqrt(..inner) }
  else if shape == "power" { math.attach(inner.first(), t: inner.last()) }
  else if shape == "script" {
    let below = if label != "" { text(label) }
    math.attach(inner.first(), br: below, tr: if inner.len() > 1 { math.primes(1) })
  } else if shape == "fence" {
    let (open, close) = label.clusters().map(symbol)
    math.lr([#open#inner.first()#close])
  } else { math.class("normal", text(label)) }
}
#let inline(tree) = box(math.equation([#build(tree)]))
#let displayed(tree) = box(math.equation(math.display([#build(tree)])))

#let named(words, symbol) = if symbol == "" { words } else [#words~#inline(symbol)]
#let remark(words) = block(above: 0.5em, text(small, faint, wrapping(words)))

// Many short notes stand in two columns.
#let notes(items) = {
  set text(9pt)
  let listed(some) = list(..some.map(wrapping))
  let lines = items.map(item => calc.ceil(item.len() / 62))
  if items.len() < 6 or lines.sum() > 1.7 * items.len() { return listed(items) }
  let half = range(items.len()).find(count => 2 * lines.slice(0, count + 1).sum() >= lines.sum()) + 1
  grid(columns: (1fr, 1fr), column-gutter: 1.4em, listed(items.slice(0, half)), listed(items.slice(half)))
}

// Short facts stand in three columns, to be read down. A long one has a line of its own.
#let facts(items) = {
  set text(9pt)
  let is-long(fact) = fact.words.len() + fact.value.clusters().len() > 40
  let pair(fact) = grid.cell(stroke: (bottom: hairline), inset: (y: 2.4pt), breakable: false, grid(
    columns: (auto, 1fr), column-gutter: 0.5em, align: (left, right), named(fact.words, fact.symbol), wrapping(fact.value),
  ))
  let short = items.filter(fact => not is-long(fact))
  let rows = calc.ceil(short.len() / 3)
  let across = range(3 * rows).map(at => calc.rem(at, 3) * rows + calc.quo(at, 3))
  grid(
    columns: (1fr,) * 3, column-gutter: 1.4em,
    ..across.map(at => if at < short.len() { pair(short.at(at)) } else { [] }),
    ..items.filter(is-long).map(fact => grid.cell(colspan: 3, stroke: (bottom: hairline), inset: (y: 2.4pt))[
      #named(fact.words, fact.symbol): #wrapping(fact.value)
    ]),
  )
}

#let tabled(columns, rows) = {
  set text(small)
  let title(column) = {
    let under = (if column.symbol != "" { inline(column.symbol) }, if column.unit != "" [(#column.unit)])
    (strong(column.words), under.filter(each => each != none).join[~]).filter(each => each != none).join[ ]
  }
  let cells(row) = {
    let ink = if row.fails { red } else { black }
    let under = text(if row.fails { red } else { faint }, wrapping(row.note))
    let cell(words) = text(ink, weight: if words == "FAILS" { "bold" } else { "regular" }, wrapping(words))
    let height = int(row.cells != ()) + int(row.note != "")
    (table.cell(rowspan: height, breakable: false, inset: 0pt)[],) // it keeps a note on the page of its row
    row.cells.map(words => table.cell(stroke: (top: rule), cell(words)))
    if row.note != "" { (table.cell(colspan: columns.len(), align: left, inset: (top: 0.8pt, left: 1.3em), under),) }
  }
  table(
    columns: (0pt, ..columns.map(column => if column.stretches and columns.len() <= most-to-stretch { 1fr } else { auto })),
    align: (left, ..columns.map(column => if column.is_amount { right } else { left })),
    stroke: none, inset: (x: 3.5pt, y: 2.3pt),
    table.header([], ..columns.map(column => table.cell(align: bottom, title(column))), table.hline(stroke: 0.6pt)),
    ..rows.map(cells).flatten(),
    table.hline(stroke: rule),
  )
}

// A bar for each ratio, with a tick at 1.
#let ratios(items) = {
  let cells(ratio) = {
    let tone = if ratio.fails { red } else { tones.pass }
    let bar = box(width: 100%, height: 7pt, {
      place(rect(width: 80%, height: 100%, fill: luma(230)))
      place(horizon, rect(width: ratio.share * 100%, height: 60%, fill: tone))
      place(dx: 80%, line(angle: 90deg, length: 7pt, stroke: 0.7pt))
    })
    let number = text(tone, weight: "bold")[#ratio.text#if ratio.fails [~FAILS]]
    (ratio.words, text(small, faint, ratio.detail), bar, number)
  }
  grid(columns: (auto, 1fr, 18mm, auto), column-gutter: 0.8em, row-gutter: 0.55em, align: horizon, ..items.map(cells).flatten())
}

#let picture(svg, caption, width) = block(breakable: false, width: 100%, layout(room => {
  let drawn = image.with(bytes(svg), format: "svg")
  let size = measure(drawn(width: width * points-a-pixel))
  let factor = calc.min(room.width / size.width, 0.8 * room.height / size.height, 1)
  align(center, drawn(width: factor * size.width))
  if caption != "" { block(above: 0pt, text(small, faint, caption)) }
}))

// Tells pdf.py how far down the sheet it stands, in pages.
#let mark-place = context {
  let at = here().position()
  [#metadata(at.page - 1 + (at.y - margin.top) / (page.height - margin.top - margin.bottom))<place>]
}

#let worked(line) = {
  let lines = for (lead, lines) in line.equations {
    let lead = if lead != ("row", "", ()) [#displayed(lead)#h(0.28em)]
    lines.enumerate().map(((index, each)) => box([#if index == 0 { lead } else { hide(lead) }#displayed(each)]))
  }
  let equations = text(top-edge: "bounds", bottom-edge: "bounds", lines.join(linebreak()))
  let note = if line.note != "" [#h(0.8em, weak: true) #text(small, faint, line.note)]
  if line.principle != "" { block(above: 0.45em, below: 0.2em, sticky: true, emph(line.principle)) }
  block(breakable: false, width: 100%, spacing: 0pt, inset: (y: 2pt), stroke: (bottom: hairline), grid(
    columns: (1.4em, 48mm, 1fr, auto), column-gutter: 0.5em, align: (right + horizon, horizon, horizon, right + horizon),
    text(small, faint, str(line.number)),
    text(small, par(leading: 0.3em, line.title)),
    equations + note,
    text(small, faint, line.clause),
  ))
}

#let above-the-working() = [
  #text(16pt, weight: "bold", wrapping(sheet.title))
  #{
    let cell((name, value)) = [#text(7pt, faint, upper(name)) #h(0.4em) #wrapping(value)]
    let wide(field) = table.cell(colspan: 2, cell(field))
    let row(first, ..others) = (wide(first), ..others.pos().map(cell))
    let fields = sheet.fields.pairs().filter(((name, _)) => name != "Program") // which the footer has
    table(
      columns: (1fr,) * 4, stroke: rule, inset: 4.5pt,
      ..fields.chunks(3).map(three => row(..three)).flatten(),
    )
  }

  #let tone = tones.at(sheet.status)
  #block(width: 100%, fill: tone.lighten(93%), stroke: (left: 3pt + tone), inset: 7pt, grid(
    columns: 2, column-gutter: 1em, align: horizon, text(13pt, tone, weight: "bold", sheet.verdict), wrapping(sheet.summary),
  ))

  #for each in sheet.blocks {
    if each.kind == "Heading" { heading(level: each.level, each.text) }
    else if each.kind == "Remark" { remark(each.text) }
    else if each.kind == "Notes" { notes(each.items) }
    else if each.kind == "Facts" { facts(each.items) }
    else if each.kind == "Table" { tabled(each.columns, each.rows) }
    else if each.kind == "Ratios" { ratios(each.items) }
    else if each.kind == "Picture" { picture(each.svg, each.caption, each.width) }
    else { panic(each.kind) }
  }
]

// To measure the working alone, pdf.py asks for that many blank pages above it.
#if sheet.skip == none { above-the-working() } else {
  for _ in range(calc.floor(sheet.skip)) { pagebreak() }
  block(height: calc.fract(sheet.skip) * 100%, spacing: 0pt)
}

#if sheet.groups != () {
  set text(9pt)
  mark-place
  heading("Working, with the clauses of " + sheet.fields.Code)
  block(sticky: true, text(small, faint, sheet.opening))
  for group in sheet.groups {
    let title = if group.heading != "" [#text(blue, weight: "bold", group.heading)#h(0.8em)]
    if group.is_run_in {
      worked(group.lines.first() + (title: [#mark-place#title]))
    } else {
      block(above: 0.7em, below: 0.25em, sticky: true)[#mark-place#title#group.purpose]
      group.lines.map(worked).join()
    }
  }
  mark-place
}
