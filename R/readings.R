# A doubt has a `cause`, and the `readings` that settle it. A reading is a list
# of arguments of read_network(), and may have `min_weight` too. For an R object
# it is offered as a call of igraph, which is never in doubt, and may be `of`
# another form of the object.
new_doubt <- function(cause, ...) list(cause = cause, readings = c(...))

unless <- function(input, said, doubt) if (is_unsaid(input, said)) doubt

# `table` has the `ends` that were read, or is the entries of a matrix.
warn_of <- function(input, table, found) {
  if (!is.null(found)) {
    hint <- offer(input, found$readings, table)
    what <- if (is.null(input$file)) "arg {input$arg}" else "file {input$file}"
    doubt(c(found$kind, "reading"), c(
      paste0("{.", what, "} may be misread: {found$cause}."), hint_bullets(hint)
    ))
  }
}

with_ends <- function(at) {
  reading <- list(from = at[1] + 0, to = at[2] + 0)
  label <- sprintf("With the ends in columns %d and %d", at[1], at[2])
  if (!is.null(at)) rlang::set_names(list(reading), label)
}

as_lists <- function(table) {
  skip <- if (!is.null(table$names)) table$skip + 0
  list("As an adjacency list" = c(list(format = "adjlist"), skip = skip))
}

# Up to this many bytes or cells, a reading is tried before it is offered.
most_rehearsed <- 2^20

offer <- function(input, readings, table = NULL) {
  write <- if (is.null(input$file)) object_call else file_call
  calls <- vapply(if (is.null(input$rehearsal)) readings, function(reading) {
    write(input, reading, table) %||% NA_character_
  }, "")
  sprintf("%s: %s", names(calls), calls)[!is.na(calls)]
}

works <- function(code, size) {
  size > most_rehearsed || !inherits(
    try(suppressMessages(suppressWarnings(code)), silent = TRUE), "try-error"
  )
}

above <- function(call, least) {
  c(sprintf("simple_graph(%s, min_weight = %g)", call, least), call)[[1]]
}

file_call <- function(input, reading, table) {
  least <- reading$min_weight
  reading$min_weight <- NULL
  input$options[names(reading)] <- reading
  input$rehearsal <- TRUE
  given <- utils::modifyList(input$given, reading)
  call <- deparse1(rlang::call2("read_network", input$file, !!!given))
  read <- function() simple_graph(read_text(input), min_weight = least)
  if (is.null(reading$of) && works(read(), length(input$bytes))) {
    above(call, least)
  }
}

object_call <- function(input, reading, table) {
  call <- object_template(input$object, reading, table)
  call <- above(call, reading$min_weight)
  code <- str2lang(gsub("@", "input$object", call, fixed = TRUE))
  if (works(eval(code), prod(dim(input$object)))) {
    gsub("@", input$arg, call, fixed = TRUE)
  }
}

# In a template, @ stands for the object.
object_template <- function(x, reading, table) {
  column <- if (is.matrix(x)) "@[, %d]" else "@[[%d]]"
  ends <- c(reading$from, reading$to)
  if (is.null(reading$format)) ends <- ends %||% table$ends
  if (isTRUE(reading$header)) {
    "@[-1, ]"
  } else if (isTRUE(reading$footer)) {
    cut <- if (is.null(ends)) total_margins(table) else c(TRUE, FALSE)
    sprintf("@[%s]", toString(ifelse(cut, c("-nrow(@)", "-ncol(@)"), "")))
  } else if (identical(reading$format, "adjlist")) {
    first <- sprintf(column, 1)
    sprintf("data.frame(from = %s, to = unname(unlist(c(@[, -1]))))", first)
  } else if (is.null(ends)) {
    matrix_template(x, reading$bipartite)
  } else {
    edges <- sprintf("%s[, c(%s)]", reading$of %||% "@", toString(ends))
    weight <- sprintf(column, reading$weight)
    edges <- c(sprintf("data.frame(%s, weight = %s)", edges, weight), edges)
    sprintf("igraph::graph_from_data_frame(%s, directed = FALSE)", edges[[1]])
  }
}

matrix_template <- function(x, two_mode) {
  side <- is.data.frame(x) && is.null(own_row_names(x)) &&
    plain_matrix_kind(object_table(x)) == "framed"
  cells <- "as.matrix(@)"
  if (side) cells <- "`rownames<-`(as.matrix(@[, -1]), @[[1]])"
  call <- if (!(two_mode %||% (nrow(x) != ncol(x) - side))) {
    'adjacency_matrix(%s, mode = "max"'
  } else if (utils::packageVersion("igraph") < "1.6.0") {
    "incidence_matrix(%s, directed = FALSE"
  } else {
    "biadjacency_matrix(%s, directed = FALSE"
  }
  paste0("igraph::graph_from_", sprintf(call, cells), ", weighted = TRUE)")
}
