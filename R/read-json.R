# Node-link JSON, as networkx, D3 and graphology write it, and Cytoscape's.
read_json_graph <- function(input) {
  check_installed("jsonlite", "Reading JSON", input$call)
  parts <- json_parts(parse_json(input))
  if (is.null(parts$edges) || is.null(parts$nodes)) {
    refuse_input(
      input, "format", "it is JSON, but neither node-link nor Cytoscape JSON",
      'It needs lists of "nodes" and of "links" or "edges".'
    )
  }
  nodes <- json_records(parts$nodes, list(c(id = "id"), c(id = "key")))
  edges <- json_records(parts$edges, list(
    c(from = "source", to = "target"), c(from = "from", to = "to"),
    c(from = "source", to = "to"), c(from = "from", to = "target")
  ))
  # graphology marks the undirected edges of a mixed graph.
  undirected <- edges$data[["undirected"]] %||% FALSE
  edges$directed <- parts$directed & !undirected %in% TRUE
  draft_from_records(input, json_nodes(input, nodes, edges), edges)
}

parse_json <- function(input) {
  check_room(input, "json_value", length(find_bytes(",", input$bytes)))
  outside_strings <- function(pattern, replacement, text) {
    pattern <- paste0('"(?:[^"\\\\]++|\\\\.)*+"(*SKIP)(*FAIL)|', pattern)
    gsub(pattern, replacement, text, perl = TRUE, useBytes = TRUE)
  }
  # Python writes these, though JSON has no such numbers.
  text <- outside_strings("NaN|-?Infinity", "null", rawToChar(input$bytes))
  # Whole numbers too long for a double are ids.
  text <- outside_strings("(?<![\\w.+-])(-?\\d{16,}+)(?![.eE])", '"\\1"', text)
  Encoding(text) <- "UTF-8"
  valid <- jsonlite::validate(text)
  if (!valid) {
    before <- utils::head(charToRaw(text), max(attr(valid, "offset") - 1, 0))
    reason <- sub("[.]?\n.*", "", valid_utf8(attr(valid, "err")))
    refuse_unsound(input, reason, length(find_bytes("\n", before)) + 1)
  }
  json <- attempt(jsonlite::parse_json(text))
  if (is.list(json) && !inherits(json, "condition")) json else list()
}

json_parts <- function(json) {
  member <- function(x, name) if (is.list(x)) x[[name]]
  type <- member(json[["options"]], "type")
  declared <- json[["directed"]] %||%
    (!is.null(json[["elements"]]) || any(type %in% c("directed", "mixed")))
  json <- json[["elements"]] %||% json
  if (is.null(names(json))) {
    linking <- vapply(json, function(item) {
      "source" %in% c(names(item), names(member(item, "data")))
    }, NA)
    edges <- if (any(linking)) json[linking]
    json <- list(nodes = json[!linking], edges = edges)
    declared <- TRUE
  }
  list(
    nodes = json_entries(member(json, "nodes") %||% list()),
    edges = json_entries(member(json, "links") %||% member(json, "edges")),
    directed = isTRUE(declared)
  )
}

# The members of a list of objects, or NULL if it is none. Those of an inner
# "data" or "attributes" come last, and so prevail.
json_entries <- function(items) {
  flat <- function(items, owner) {
    value <- as.list(unlist(unname(items), recursive = FALSE))
    list(
      owner = rep(owner, lengths(items)), key = rlang::names2(value),
      value = unname(value)
    )
  }
  if (!is.list(items) || !all(vapply(items, is.list, NA))) {
    return(NULL)
  }
  entries <- flat(items, seq_along(items))
  inner <- which(entries$key %in% c("data", "attributes"))
  inner <- inner[vapply(entries$value[inner], is.list, NA)]
  if (all(nzchar(entries$key))) {
    entries <- Map(c, entries, flat(entries$value[inner], entries$owner[inner]))
    c(entries, count = length(items))
  }
}

# `spellings` are the keys under which the ids may stand.
json_records <- function(entries, spellings) {
  complete <- vapply(spellings, function(keys) all(keys %in% entries$key), NA)
  ids <- spellings[[which.max(complete)]]
  type <- vapply(entries$value, typeof, "")
  text <- rep(NA_character_, length(type))
  for (plain in c("character", "integer", "double", "logical")) {
    text[type == plain] <- as_label(unlist(entries$value[type == plain]))
  }
  # networkx writes a tuple that is a node as a list.
  tuples <- which(type == "list" & entries$key %in% ids)
  text[tuples] <- vapply(entries$value[tuples], function(tuple) {
    toString(as_label(unlist(tuple)))
  }, "")
  kept <- !is.na(text)
  spread_attributes(count = entries$count, ids = ids, list(
    owner = entries$owner[kept], key = entries$key[kept], value = text[kept],
    typed = type[kept] != "character"
  ))
}

# The nodes, under the ids by which the edges know them. D3 and networkx 1 may
# link them by name, or by their place in the list.
json_nodes <- function(input, nodes, edges) {
  ends <- unique(c(edges$from, edges$to))
  if (all(is.na(nodes$id))) {
    nodes$id <- as_label(nodes$data[["name"]] %||% nodes$id)
  }
  if (length(nodes$id) == 0) nodes$id <- ends[!is.na(ends)]
  places <- as.character(seq_along(nodes$id) - 1L)
  if (all(ends %in% nodes$id) || !all(ends %in% places)) {
    return(nodes)
  }
  if (any(is_digits(nodes$id))) {
    doubt("reading", c(
      "The links of {.file {input$file}} were read as places in its list of
       nodes, since {quoted(setdiff(ends, nodes$id)[1])} is no node's id.",
      i = "If they are ids, add the missing nodes to the file."
    ))
  }
  nodes$data$name <- nodes$data[["name"]] %||% nodes$id
  nodes$id <- places
  nodes
}
