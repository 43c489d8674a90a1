# Whether the first and last rows are edges; see check_edges(). The draft has
# the number of `uses` of each node.

# A first row such as "34 78" may count the nodes and the edges below it.
size_doubt <- function(table, draft) {
  size <- as_numbers(draft$names[c(draft$from[1], draft$to[1])])
  rest <- length(draft$from) - 1
  if (!table$open_top || rest < 4 || !size[[2]] %in% rest) {
    return(NULL)
  }
  ids <- as_numbers(draft$names[unique(c(draft$from[-1], draft$to[-1]))])
  # Nodes without edges may have the highest ids.
  spare <- size[[1]] / max(ids)
  if (size[[1]] %in% length(ids) || isTRUE(spare >= 1 && spare <= 2)) {
    new_doubt("its first row may count the nodes and edges", list(
      "Without that row" = list(skip = table$skip + 1),
      "With it" = list(skip = table$skip + 0)
    ))
  }
}

# "Ann Lee" and "Bo Kim" have one shape, and "n12" and "x7" another.
shape_of <- function(labels) {
  classes <- c("\\p{Lu}+" = "A", "[\\p{Ll}\\p{Lo}\\p{M}]+" = "a", "\\d+" = "9")
  for (class in names(classes)) {
    labels <- gsub(class, classes[[class]], labels, perl = TRUE)
  }
  labels
}

ends_at <- function(draft, row) setdiff(c(draft$from[row], draft$to[row]), NA)

# If a row's ends appear nowhere else: their `labels`, the `shapes` of the other
# ids, and whether they are `unlike` those.
stranger_at <- function(draft, row) {
  ends <- ends_at(draft, row)
  if (all(length(draft$from) > 2, length(ends) > 0, draft$uses[ends] == 1)) {
    labels <- valid_utf8(draft$names[ends])
    others <- spread_of(draft$names, seq_len(draft$size)[-ends])
    shapes <- unique(shape_of(others))
    unlike <- !any(shape_of(labels) %in% shapes)
    list(labels = labels, shapes = shapes, unlike = unlike)
  }
}

header_doubt <- function(table, draft) {
  headless <- is.null(table$names) || is_numbering(table$names)
  first <- if (headless) stranger_at(draft, 1)
  # The one edge that stands apart is suspect whatever its shape.
  is_only_pair <- function() {
    all(length(draft$from) > 3, !is_numeral(first$labels)) &&
      sum(draft$uses[draft$from] + draft$uses[draft$to] == 2, na.rm = TRUE) == 1
  }
  if (!is.null(first) && (first$unlike || is_only_pair())) {
    skip <- if (sum(table$skip) > 0) table$skip + 0
    new_doubt(
      paste0("its first row (", first_few(first$labels), ") may be a header"),
      list(
        "As a header" = list(header = TRUE),
        "As an edge" = c(list(header = FALSE), skip = skip)
      )
    )
  }
}

is_total <- function(label) {
  grepl(paste0(
    "^(left:)?((grand|sub)\\W?)?(totals?|totaal|totale|sum|summe|suma|gesamt)",
    "(\\W+(edges|links|rows|count|weight))?[\\W\\d]*$"
  ), tolower(valid_utf8(label)), perl = TRUE)
}

footer_doubt <- function(draft) {
  row <- length(draft$from)
  end <- ends_at(draft, row)[1]
  last <- stranger_at(draft, row)
  total <- row > 1 && draft$uses[end] %in% 1 && is_total(draft$names[end])
  if (total || isTRUE(last$unlike) && length(last$shapes) == 1) {
    label <- quoted(draft$names[end])
    new_doubt(paste0("its last row (", label, ") may be no edge"), as_footer)
  }
}

as_footer <- list(
  "Without that" = list(footer = TRUE), "With it" = list(footer = FALSE)
)
