# Numbers in text: node indices and weights.

split_words <- function(lines) strsplit(trimws(lines), "[ \t]+", perl = TRUE)

is_count <- function(x) grepl("^[0-9]+$", x, perl = TRUE, useBytes = TRUE)

is_numeral <- function(x) {
  grepl(
    "^[-+]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][-+]?[0-9]+)?$", x, perl = TRUE,
    useBytes = TRUE
  )
}

is_blank_number <- function(x) {
  x %in% c("", "NA", "NaN", "nan", "NULL", "Inf", NA)
}

as_numbers <- function(x) suppressWarnings(as.double(chartr(",", ".", x)))

refuse_first <- function(input, wrong, text, lines, cause) {
  if (any(wrong)) {
    at <- which.max(wrong)
    refuse_input(
      input, "syntax", paste(quoted(text[[at]]), cause), line = lines[at]
    )
  }
}

# Checks the node numbers of a format that counts its nodes from 1.
check_indices <- function(input, text, most, lines) {
  index <- suppressWarnings(as.double(text))
  wrong <- is.na(index) | index < 1 | index > most | index %% 1 != 0
  refuse_first(input, wrong, text, lines, paste(
    "is not a node number from 1 to", big_number(most)
  ))
  index
}

wants_weights <- function(input) !isFALSE(input$options$weight %||% FALSE)

parse_weights <- function(input, text, lines) {
  if (is.null(text)) {
    return(NULL)
  }
  values <- unique(text)
  weights <- as_numbers(values)[match(text, values)]
  wrong <- wants_weights(input) & is.na(weights) & !is_blank_number(text)
  refuse_first(input, wrong, text, lines, "is not a weight")
  weights
}

# The weights that a file has, if they were asked for. Otherwise they are noted.
weigh <- function(input, weights) {
  input$weighed <- !is.null(weights)
  idle <- sum(weights <= 0, na.rm = TRUE)
  if (wants_weights(input)) {
    if (idle > 0) {
      note(input, "kept ", counted(idle, "row"), " of weight 0 or less")
    }
    return(weights)
  }
  if (any(weights != 1, na.rm = TRUE)) {
    note(input, "left out the weights")
    note_dropped(input, "edge weights")
  }
  if (idle > 0 && is.null(input$options$weight)) {
    doubt("weights", c(
      "{.file {input$file}} has {counted(idle, 'weight')} of 0 or less, which
       count as edges like any other.",
      i = "Read it with {.code weight = TRUE}, and pass it through
           {.fn simple_graph} with {.arg min_weight}. {.code weight = FALSE}
           keeps them all, without this warning."
    ))
  }
  NULL
}
