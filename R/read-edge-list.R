is_edge_list <- function(input) {
  any(row_widths(input$table$cells) >= 2) || all(input$table$marked)
}

read_edge_list <- function(input) {
  layout <- edge_layout(input, input$table)
  if (is.na(layout$skip)) refuse_input(input, "empty", "it has only comments")
  promise <- comment_promise(input, input$lines[seq_len(layout$skip)])
  two_mode <- input$options$bipartite %||% promise$two_mode
  if (is.null(input$options$from)) check_plausible(input, layout, two_mode)
  note_dialect(input)
  note_layout(input, layout)

  rows <- edge_rows(input, layout)
  records <- length(rows$line)
  check_counts(input, 0, records)
  if (is.null(input$options$from)) check_extra_fields(input, rows, layout)
  input$lone_lines <- lone_lines(input, rows)
  check_promise(
    input, promise$edges, records, "edge",
    "If it was shortened on purpose, pass over the header with `skip`."
  )
  if (two_mode) note(input, "two-mode")
  values <- rows$values
  weights <- if (!is.null(rows$weight)) {
    parse_weights(input, values[rows$weight], rows$line)
  }
  # A no-break space must not make a twin of a node.
  odd <- grep("\\xc2\\xa0", values, perl = TRUE, useBytes = TRUE)
  plain <- gsub("\u00a0", " ", values[odd], fixed = TRUE)
  if (length(odd) > 0) {
    values[odd] <- ifelse(plain %in% values, plain, values[odd])
  }
  label <- function(codes) restore_whole_numbers(input, values[codes])
  graph_from_ends(
    index_labels(rows$from, label), index_labels(rows$to, label),
    graph_shape(input), two_mode, list(weight = weigh(input, weights))
  )
}

# The columns of the rows that are edges, as positions in `values`.
edge_rows <- function(input, layout) {
  wanted <- c(layout$columns, layout$width + 0:1, layout$weight)
  found <- read_rows(input, input$dialect, unique(wanted), layout$skip)
  rows <- lapply(seq_along(unique(wanted)), function(i) found$cells[i, ])
  rows <- rows[match(wanted, unique(wanted))]
  names(rows) <- c("from", "to", "last", "extra", "weight")[seq_along(wanted)]
  rows$line <- found$line
  filled <- nzchar(found$values)
  # Files that were joined end to end repeat their header.
  header <- match(layout$names[layout$columns], found$values, 0)
  doubtful <- which(
    found$marked | !filled[rows$from] | rows$from == c(header, 0)[[1]]
  )
  few <- lapply(rows, `[`, doubtful)
  dropped <- doubtful[
    !filled[few$from] & !filled[few$to] |
      few$from %in% header[1] & few$to %in% header[2] |
      found$marked[doubtful] &
        (layout$numeric | !filled[few$to] | filled[few$extra])
  ]
  if (length(dropped) > 0) rows <- lapply(rows, `[`, -dropped)
  c(rows, list(values = found$values, filled = filled))
}

# A surplus field can mean that a name was split in two, and the ends shifted.
check_extra_fields <- function(input, rows, layout) {
  wide <- which(rows$filled[rows$extra])
  text <- function(column) rows$values[rows[[column]][wide]]
  harmless <- grepl("^[#%{]", text("extra")) | grepl("^[{#%]", text("last")) |
    (is_numeral(text("from")) & is_numeral(text("to"))) |
    (layout$width == 2 & is_numeral(text("extra")))
  if (!all(harmless)) {
    refuse_wide_row(input, rows$line[wide[!harmless][[1]]], layout$width)
  }
}

lone_lines <- function(input, rows) {
  lone <- which(!rows$filled[rows$from] | !rows$filled[rows$to])
  text <- rows$values[rows$from[lone]]
  joined <- grepl("^[0-9]+[ \t,;|]+[0-9]+\\b", text)
  refuse_first(
    input, joined, text, rows$line[lone],
    "has another separator than the rows before it"
  )
  if (length(lone) > 0 && length(lone) == length(rows$line)) {
    refuse_input(
      input, "syntax", "no row has two endpoints",
      "Name the separator with `sep`, or the columns with `from` and `to`.",
      rows$line[[1]]
    )
  }
  rows$line[lone]
}

check_plausible <- function(input, layout, two_mode) {
  found <- table_doubt(
    layout$body, layout$names, layout$columns, input$table$complete,
    settled = c(
      if (two_mode) "overlap", if (!is.null(input$options$format)) "format"
    )
  ) %||% size_line_doubt(input, layout)
  if (!is.null(found)) {
    calls <- vapply(found$readings, function(arguments) {
      given <- utils::modifyList(input$given, arguments)
      deparse1(rlang::call2("read_network", input$file, !!!given))
    }, "")
    line <-
      input$table$line[seq_along(input$table$line) >= max(layout$first - 1, 1)]
    refuse_input(
      input, "ambiguous", found$cause,
      doubt_hints(found, input$lines[utils::head(line, 3)], calls),
      input$table$line[[layout$first]]
    )
  }
}

# A first row such as "34 78" may count the nodes and the edges below it.
size_line_doubt <- function(input, layout) {
  line <- input$table$line[layout$first]
  size <- as_numbers(
    c(utils::head(layout$body[, 1:2, drop = FALSE], 1), NA)[1:2]
  )
  ids <- as_numbers(layout$body[-1, 1:2])
  spare <- size[[1]] - max(ids, -2)
  counts <- layout$header == 0 && size[[2]] == input$line_count - line &&
    spare >= 0 && spare <= if (input$table$complete) 1 else size[[1]]
  if (isTRUE(counts) && size[[2]] > 3) {
    list(
      cause = "its first row may count the nodes and edges",
      readings = list(
        "Without that row" = list(skip = line),
        "With it" = list(from = 1, to = 2)
      )
    )
  }
}

note_layout <- function(input, layout) {
  row <- if (layout$header > 0) layout$header else layout$first
  if (row > 1) note(input, "skipped ", counted(row - 1, "line"), " at the top")
  where <- paste("line", input$table$line[row])
  if (layout$header > 0) {
    ends <- paste(quoted(layout$names[layout$columns]), collapse = " and ")
    note(input, "header at ", where, ", with the ends in ", ends)
  } else {
    ends <- quoted(input$table$cells[row, layout$columns])
    note(
      input, "no header, so ", where, " (", ends[1], " - ", ends[2],
      ") is an edge"
    )
  }
}

# What the opening comments of a SNAP or KONECT file say about the rest.
comment_promise <- function(input, lines) {
  numbers <- function(pattern) {
    found <- regmatches(lines, regexec(pattern, lines, perl = TRUE))
    as.double(unlist(found[lengths(found) > 0][1])[-1])
  }
  konect <- grep("^\\s*[%#]\\s*(sym|asym|bip)\\b", lines, value = TRUE)
  counts <- numbers("^\\s*#\\s*Nodes:\\s*(\\d+)\\s+Edges:\\s*(\\d+)")
  if (length(konect) > 0) {
    counts <- numbers("^\\s*[%#]\\s*(\\d+)\\s+(\\d+)\\s+(\\d+)\\s*$")[2:1]
  }
  if (any(grepl("dynamic", konect)) && is.null(input$options$from)) {
    refuse_input(
      input, "ambiguous", "in a dynamic KONECT file, -1 removes an edge",
      "For every edge that ever was, pass `from = 1, to = 2`.", 1
    )
  }
  counts <- replace(counts[1:2], is.na(counts[1:2]), 0)
  check_counts(input, counts[[1]], counts[[2]], "its header claims")
  list(edges = counts[[2]], two_mode = any(grepl("^\\W*bip", konect)))
}

# pandas saves a column of whole numbers with a gap as 1.0, 2.0; R saves a
# double 100000 as 1e+05. Any other mix of spellings is taken at its word.
restore_whole_numbers <- function(input, labels) {
  odd <- if (any(is_numeral(utils::head(labels, 3)))) {
    which(!is_count(labels) & nzchar(labels))
  }
  whole <- if (length(odd) == sum(nzchar(labels)) &&
    all(grepl("^[0-9]+[.]0$", labels[odd]))) {
    sub("[.]0$", "", labels[odd])
  } else if (all(
    grepl("^[1-9]([.][0-9]{1,9})?e[+](0[5-9]|1[0-4])$", labels[odd])
  )) {
    as_label(as.double(labels[odd]))
  }
  if (length(whole) == 0 || any(whole %in% labels)) {
    return(labels)
  }
  note(input, "read ", quoted(labels[odd[1]]), " as ", whole[[1]])
  replace(labels, odd, whole)
}
