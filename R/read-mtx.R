# Matrix Market. Matrix::readMM() refuses the one-percent banner that Network
# Repository writes, and allocates whatever the size line claims.

mtx_banner <- "^\\s*%+\\s*MatrixMarket"

is_mtx <- function(input) {
  any(grepl(mtx_banner, input$lines, ignore.case = TRUE)) ||
    undescribed(has_mtx_size_line)(input)
}

has_mtx_size_line <- function(input) {
  rows <- input$words
  size <- as_numbers(unlist(rows[1]))
  fits <- all(
    length(rows) > 1, lengths(rows[-1]) == 2, size[1] == size[2],
    size[3] >= length(rows) - 1
  )
  length(size) == 3 && all(is_count(rows[[1]])) &&
    (input$extension == "mtx" || fits)
}

read_mtx <- function(input) {
  lines <- input$lines
  banner <- tolower(c(grep(mtx_banner, lines, TRUE, value = TRUE), "")[[1]])
  dense <- grepl("\\barray\\b", banner)
  at <- grep("^\\s*(%|$)", lines, invert = TRUE)[1]
  size <- unlist(split_words(lines[at]))
  if (length(size) != 3 - dense || !all(is_count(size))) {
    line <- min(at, input$line_count, na.rm = TRUE)
    refuse_unsound(input, "the size line is missing or malformed", line)
  }
  size <- as.double(size)
  two_mode <- input$options$bipartite %||% (size[[1]] != size[[2]])
  nodes <- if (two_mode) size[[1]] + size[[2]] else max(size[1:2])
  check_counts(input, nodes, c(size, 0)[[3]], "its header claims", at)
  if (two_mode) note(input, "two-mode")

  dialect <- list(sep = " ", quote = "", markers = "%", strict = TRUE)
  rows <- read_rows(input, dialect, 1:4, at)
  body <- lapply(c(i = 1, j = 2, real = 3, imaginary = 4), function(column) {
    rows$values[rows$cells[column, ]]
  })
  body$line <- rows$line
  entries <- (if (dense) dense_entries else sparse_entries)(
    input, body, size, banner
  )
  axes <- numbered_axes(if (two_mode) size[1:2] else nodes)
  mirrored <- grepl("symmetric|hermitian", banner) && input$options$directed
  graph_from_entries(
    axes, c(entries$i, if (mirrored) entries$j),
    c(entries$j, if (mirrored) entries$i), graph_shape(input),
    weigh(input, rep(entries$weight, 1 + mirrored))
  )
}

check_entry_count <- function(input, body, promised) {
  check_promise(input, promised, length(body$line), "entry line")
  if (length(body$line) > promised) {
    cause <- paste("its header promises only", counted(promised, "entry line"))
    refuse_input(input, "syntax", cause, line = body$line[[promised + 1]])
  }
}

is_zero <- function(text) as_numbers(text) %in% 0

sparse_entries <- function(input, body, size, banner) {
  check_entry_count(input, body, size[[3]])
  zero <- !grepl("pattern", banner) & is_zero(body$real) &
    (!grepl("complex", banner) | is_zero(body$imaginary))
  list(
    i = check_indices(input, body$i, size[[1]], body$line)[!zero],
    j = check_indices(input, body$j, size[[2]], body$line)[!zero],
    weight = if (any(nzchar(body$real))) {
      parse_weights(input, body$real, body$line)[!zero]
    }
  )
}

# Values by column: all of them, or the lower triangle of a symmetric matrix.
dense_entries <- function(input, body, size, banner) {
  halved <- grepl("symmetric|hermitian", banner)
  side <- size[[1]] - grepl("skew", banner)
  check_entry_count(
    input, body, if (halved) side * (side + 1) / 2 else prod(size)
  )
  wrong <- !is_numeral(body$i) | (halved && size[[1]] != size[[2]])
  refuse_first(input, wrong, body$i, body$line, "does not fit the matrix")
  heights <- if (halved) rev(seq_len(max(side, 0))) else rep(side, size[[2]])
  linked <- !is_zero(body$i) | (nzchar(body$j) & !is_zero(body$j))
  list(
    i = (sequence(heights) + rep(size[[1]] - heights, heights))[linked],
    j = rep(seq_along(heights), heights)[linked],
    weight = as_numbers(body$i)[linked]
  )
}
