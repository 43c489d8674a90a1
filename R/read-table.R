# How a table is written, and its first rows.

detect_dialect <- function(input) {
  options <- input$options
  lines <- input$lines[seq_along(input$lines) > options$skip %||% 0]
  dialect <- list(
    markers = strsplit(options$comment %||% "#%", "")[[1]],
    strict = !is.null(options$comment)
  )
  content <- lines[grepl("\\S", lines) & !has_marker(lines, dialect)]
  if (length(content) == 0) content <- lines[grepl("\\S", lines)]
  # networkx ends each row with a dictionary.
  content <- sub("\\s\\{.*\\}\\s*$", "", substr(content, 1, 5000))
  single <- grepl("^\\s*'[^']*'\\s*[,;|\t ]", content)
  dialect$quote <- options$quote %||%
    if (sum(single) > length(content) / 2) "'" else '"'
  dialect$sep <- options$sep %||% detect_separator(content, dialect$quote)
  dialect
}

has_marker <- function(text, dialect) {
  substr(trimws(substr(text, 1, 40), "left"), 1, 1) %in% dialect$markers
}

# "# text" is always a comment, whereas "#text" may be a name.
is_plain_comment <- function(text, dialect) {
  has_marker(text, dialect) &
    (dialect$strict | grepl("^\\s*.([ \t#%=-]|$)", text, perl = TRUE))
}

separator_names <- c(
  "\t" = "tab", ";" = "semicolon", "|" = "bar", "," = "comma", " " = "space"
)

detect_separator <- function(lines, quote) {
  if (nzchar(quote)) {
    lines <- gsub(gsub("Q", quote, "Q[^Q]*Q"), "q", lines, perl = TRUE)
  }
  lines <- trimws(lines, whitespace = " ")
  candidates <- setdiff(names(separator_names), " ")
  scores <- vapply(candidates, function(sep) {
    marks <- nchar(lines) - nchar(gsub(sep, "", lines, fixed = TRUE))
    sum(marks > 0) + max(0, table(marks[marks > 0])) / 2
  }, numeric(1))
  sep <- candidates[[which.max(scores)]]
  # Numbers parted by spaces, before a decimal comma or beside tabs.
  spaced <- mean(grepl("^[0-9]+ +[0-9]+([ \t]|$)", lines))
  holders <- mean(grepl(sep, lines, fixed = TRUE))
  wordy <- mean(grepl("\\S +\\S", lines))
  spaces_win <- spaced > 0.5 || (sep == "\t" && spaced > 0) ||
    holders == 0 || (holders < 0.5 && wordy > holders && wordy >= 0.5)
  if (isTRUE(spaces_win)) " " else sep
}

note_dialect <- function(input) {
  sep <- input$dialect$sep
  name <- c(separator_names[names(separator_names) == sep], quoted(sep))[[1]]
  if (!input$workbook) note(input, name, "-separated")
}

# The first rows that hold anything, with their line numbers. Rows that start
# with a comment marker stay, as `marked`: one may be the header, or an edge.
sample_rows <- function(input) {
  dialect <- input$dialect
  lines <- input$lines
  lines[seq_along(lines) <= input$options$skip %||% 0] <- ""
  plain <- is_plain_comment(lines, dialect)
  marked <- has_marker(lines, dialect)
  uncommented <- gsub("^\\s*[#%]+ *|[\"']", "", lines[plain])
  lines[plain] <- if (dialect$strict) "" else uncommented
  # One very wide line must not make every row as wide.
  lines <- utils::head(lines, max(3, 8e6 %/% max(nchar(lines, "bytes"), 1)))
  bytes <- charToRaw(paste0(lines, "\n", collapse = ""))
  rows <- cpp_split(bytes, c(dialect, marks = ""), integer(), 0, no_progress)
  cells <- t(array(trim_label(rows$values)[rows$cells], dim(rows$cells)))
  cells <- cbind(cells, rep("", nrow(cells)))
  widths <- row_widths(cells)
  if (all(widths == 0)) refuse_input(input, "empty", "it has no rows")
  line <- rows$line[widths > 0]
  list(
    cells = cells[widths > 0, seq_len(max(2, widths)), drop = FALSE],
    line = line, marked = marked[line], plain = plain[line], sep = dialect$sep,
    complete = length(lines) >= input$line_count
  )
}

# The wanted columns of the whole file after `skip` lines; see cpp_split().
read_rows <- function(input, dialect, wanted, skip) {
  dialect$marks <- paste(dialect$markers, collapse = "")
  rows <- cpp_split(all_bytes(input), dialect, wanted, skip, no_progress)
  if (rows$unclosed > 0) {
    refuse_input(
      input, "syntax", "a quotation mark is never closed",
      'If the marks are part of the names, pass `quote = ""`.', rows$unclosed
    )
  }
  rows$values <- trim_label(rows$values)
  rows
}

row_widths <- function(cells) {
  max.col(cbind(rep(TRUE, nrow(cells)), cells != ""), "last") - 1L
}

refuse_wide_row <- function(input, line, width) {
  refuse_input(
    input, "syntax", paste("the row has more than the usual", width, "fields"),
    paste(
      "Quote names that contain the separator, or name the separator with",
      "`sep`. To ignore the extra fields, give `from` and `to`."
    ),
    line
  )
}
