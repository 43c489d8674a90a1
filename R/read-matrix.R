is_matrix <- function(input) {
  is.null(input$options$from) && !is.null(matrix_layout(input, forced = FALSE))
}

# How a matrix is labelled, or NULL if the table is none.
matrix_layout <- function(input, forced) {
  sample <- input$table
  widths <- row_widths(sample$cells)
  rows <- which(!sample$marked & cumsum(widths >= 2 & !sample$marked) > 0)
  # A title has fewer fields than a header can.
  full <- widths[rows] >= max(widths[rows], 0) - 1
  rows <- rows[cumsum(full | is_numeral(sample$cells[rows, 2])) > 0]
  cells <- sample$cells[rows, seq_len(max(2, widths[rows])), drop = FALSE]
  if (nrow(cells) < 2) {
    if (forced) refuse_input(input, "syntax", "it has no matrix", line = 1)
    return(NULL)
  }
  height <- if (sample$complete) {
    nrow(cells)
  } else {
    input$line_count - sample$line[rows[1]] + 1
  }
  labels <- matrix_labels(cells, height, forced, input$options$header)
  if (!is.null(labels)) {
    c(labels, skip = sample$line[rows[1]] - is.null(labels$columns))
  }
}

is_entry <- function(x) {
  is_numeral(x) | toupper(x) %in% c(
    "", "TRUE", "FALSE", "NA", "NAN", "INF", "-"
  )
}

matrix_labels <- function(cells, height, forced, header) {
  width <- ncol(cells)
  top <- cells[1, ]
  body <- cells[-1, , drop = FALSE]
  numbers <- all(forced, !isTRUE(header), is_entry(cells), nzchar(top[[1]]))
  bare <- any(numbers, is_bare_matrix(cells, height))
  if (any(bare, isFALSE(header))) {
    return(if (any(bare, forced)) list(width = width, named_rows = FALSE))
  }
  named_top <- all(!names_ends(top), !is_numeral(top))
  unlabelled <- all(forced, is_entry(body), nzchar(top))
  if (named_top && any(unlabelled, is_bare_matrix(body, height - 1))) {
    return(list(width = width, named_rows = FALSE, columns = top))
  }
  # write.table() leaves out the corner cell.
  plausible <- any(forced, height == width, !any(is_numeral(body[, 1])))
  if (all(!nzchar(top[[width]]), nzchar(top[[1]]), plausible)) {
    top <- c("", top[-width])
  }
  if (any(forced, is_labelled_matrix(top, body))) {
    list(width = width, named_rows = TRUE, columns = top[-1])
  }
}

# `cells` may be only the first rows of the `height` that there are.
is_bare_matrix <- function(cells, height) {
  # Only the top left corner of a large matrix is at hand.
  side <- seq_len(min(dim(cells)))
  corner <- cells[side, side, drop = FALSE]
  values <- signif(matrix(as_numbers(corner), nrow(corner)), 6)
  symmetric <- all(is_entry(cells)) && length(unique(diag(values))) == 1 &&
    diag(values)[[1]] %in% c(0, 1, Inf, NA, NaN) &&
    all(values == t(values), na.rm = TRUE)
  binary <- all(toupper(cells) %in% c("0", "1", "TRUE", "FALSE"))
  all(height == ncol(cells), height > 2, binary | symmetric)
}

is_labelled_matrix <- function(top, body) {
  rows <- body[, 1]
  columns <- top[-1]
  entries <- body[, -1]
  if (any(length(columns) < 2, is_numeral(top[[1]]), !nzchar(columns))) {
    return(FALSE)
  }
  cornered <- !nzchar(top[[1]])
  distinct <- !anyDuplicated(rows)
  known <- tolower(rows) %in% tolower(columns) |
    make.names(rows) %in% columns
  if (all(known, cornered | distinct)) {
    return(mean(is_entry(entries)) > 0.5)
  }
  # Rows unlike the columns make a two-mode matrix, unless they are row numbers
  # before a few columns of ids, or sources beside numbered targets.
  numbered <- all(
    counts_rows(rows), length(columns) <= 4, !all(entries %in% c("0", "1", ""))
  )
  worded <- all(
    distinct, !is_numeral(rows), any(entries %in% c("0", "")),
    plain_name(top) != "weight", !starts_with_kinds(top)
  )
  all(
    is_entry(entries), !names_ends(top),
    if (cornered) !numbered else worded
  )
}

read_matrix <- function(input) {
  layout <- matrix_layout(input, forced = FALSE) %||%
    matrix_layout(input, forced = TRUE)
  note_dialect(input)
  found <- matrix_rows(input, layout)
  columns <- layout$columns %||% as.character(seq_len(layout$width))
  rows <- if (layout$named_rows) as.character(found$label) else columns
  if (length(found$line) != length(rows)) {
    rows <- as.character(seq_along(found$line))
  }
  bipartite <- input$options$bipartite
  axes <- matrix_axes(rows, columns, bipartite, function(cause, hint = NULL) {
    refuse_input(input, "ambiguous", cause, hint, layout$skip)
  })
  if (axes$two_mode) note(input, "two-mode")
  if (axes$two_mode && is.null(bipartite)) warn_of_shared_words(input, axes)
  i <- match(found$entry_line, found$line)
  gaps <- matrix_gaps(axes, i, found$j, found$value)
  refuse_first(
    input, gaps, rep("NA", length(gaps)), found$entry_line,
    "is a gap in the matrix"
  )
  kept <- !is.na(found$value)
  graph_from_entries(
    axes, i[kept], found$j[kept], graph_shape(input),
    weigh(input, found$value[kept])
  )
}

warn_of_shared_words <- function(input, axes) {
  if (!all(is_numeral(intersect(axes$rows, axes$columns)))) {
    doubt("two_mode", c(
      "{.file {input$file}} is not square, so it was read as two-mode, though
       its rows and columns share labels.",
      i = "It may be cut short, or have a row of totals.",
      i = "Give {.arg bipartite} to say which is meant."
    ))
  }
}

# The entries that are not 0, row by row.
matrix_rows <- function(input, layout) {
  width <- layout$width
  rows <- read_rows(input, input$dialect, seq_len(width + 1), layout$skip)
  text <- rows$values
  wide <- nzchar(text[rows$cells[width + 1, ]])
  if (any(wide)) refuse_wide_row(input, rows$line[wide][[1]], width)
  words <- c(0, 0, 0, 1)[match(toupper(text), c("", "-", "FALSE", "TRUE"))]
  numbers <- ifelse(is.na(words), as_numbers(text), words)
  cells <- rows$cells[(1 + layout$named_rows):width, , drop = FALSE]
  at <- which((!numbers %in% 0)[cells])
  line <- rows$line[(at - 1) %/% nrow(cells) + 1]
  refuse_first(
    input, !is_entry(text)[cells[at]], text[cells[at]], line,
    "is no number, as a matrix needs"
  )
  list(
    line = rows$line, label = text[rows$cells[1, ]], value = numbers[cells[at]],
    entry_line = line, j = (at - 1) %% nrow(cells) + 1
  )
}
