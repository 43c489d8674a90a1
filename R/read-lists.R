# METIS, SIF and adjacency lists, whose lines each list the neighbours of one
# node.

is_metis <- function(input) {
  rows <- input$words
  size <- as_numbers(unlist(rows[1]))
  degrees <- lengths(rows[-1])
  sampled <- length(input$lines) < input$line_count || length(rows) == 200
  input$extension %in% c("graph", "metis") || isTRUE(all(
    length(size) %in% 2:4, is_count(unlist(rows)),
    size[1] == input$line_count - sum(startsWith(input$lines, "%")) - 1,
    length(degrees) > 2, any(degrees != 2),
    if (sampled) length(unique(degrees)) > 1 else sum(degrees) == 2 * size[2]
  ))
}

metis_header <- function(input, text, line) {
  fields <- unlist(split_words(text))
  code <- c(fields, "0")[3]
  if (!length(fields) %in% 2:4 || !all(is_count(fields)) ||
    !grepl("^[01]{1,3}$", code)) {
    refuse_input(
      input, "syntax", "the METIS size line is missing or malformed",
      'If this is an edge list, pass `format = "edgelist"`.', line
    )
  }
  fields <- as.double(fields)
  check_counts(input, fields[[1]], fields[[2]], "its header claims", line)
  # The digits say whether there are edge weights, node weights and node sizes.
  has <- as.double(code) %/% c(1, 10, 100) %% 10
  list(
    nodes = fields[[1]], edges = fields[[2]], stride = 1 + has[[1]],
    leading = has[[2]] * max(1, fields[4], na.rm = TRUE) + has[[3]]
  )
}

read_metis <- function(input) {
  lines <- text_lines(input)
  line <- grep("^\\s*%", lines, invert = TRUE)
  line <- line[cumsum(grepl("\\S", lines[line])) > 0]
  header <- metis_header(input, lines[line[1]], c(line, 1)[[1]])
  line <- line[-1]
  words <- split_words(lines[line])
  owner <- rep(seq_along(words), lengths(words))
  place <- sequence(lengths(words)) - header$leading
  listed <- place > 0 & (place - 1) %% header$stride == 0
  from <- owner[listed]
  if (any(owner > header$nodes)) {
    refuse_input(
      input, "syntax",
      paste("its header promises only", counted(header$nodes, "node")),
      'If this is an edge list, pass `format = "edgelist"`.',
      line[[owner[owner > header$nodes][[1]]]]
    )
  }
  # Editors strip the empty lines of isolated nodes from the end of a file.
  if (length(from) < 2 * header$edges) {
    check_promise(input, header$nodes, length(words), "node line")
  }
  to <- check_indices(input, unlist(words)[listed], header$nodes, line[from])
  edges <- (length(from) + sum(from == to)) %/% 2
  check_promise(input, header$edges, edges, "edge")
  weight <- if (header$stride > 1) {
    parse_weights(input, unlist(words)[which(listed) + 1], line[from])
  }
  graph_from_entries(
    numbered_axes(header$nodes), from, to, graph_shape(input),
    weigh(input, weight)
  )
}

is_sif <- function(input) {
  rows <- input$words
  types <- vapply(rows[lengths(rows) > 1], `[[`, "", 2)
  usual <- c("pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts")
  input$extension == "sif" || all(
    length(types) > 0, types %in% usual, lengths(rows) != 2
  )
}

is_adjlist <- function(input) {
  input$extension %in% c("adjlist", "adj") && !is_matrix(input)
}

read_sif <- function(input) {
  lines <- text_lines(input)
  lines[is_plain_comment(lines, list(markers = "#", strict = FALSE))] <- ""
  # In a file with tabs, names may contain spaces.
  sep <- if (any(grepl("\\S\t+\\S", lines))) "\\s*\t\\s*" else "[ \t]+"
  words <- strsplit(trimws(lines), sep, perl = TRUE)
  if (any(lengths(words) == 2)) {
    refuse_input(
      input, "syntax", "a SIF row needs a node, a type and its targets",
      'If this is an edge list, pass `format = "edgelist"`.',
      which.max(lengths(words) == 2)
    )
  }
  graph_from_lists(input, words, leading = 2)
}

read_adjlist <- function(input) {
  lines <- text_lines(input)
  skipped <- seq_along(lines) <= input$options$skip %||% 0
  lines[skipped | has_marker(lines, input$dialect)] <- ""
  if (any(grepl("[{]", lines))) {
    refuse_input(
      input, "format", "multi-line adjacency lists are not supported",
      "In networkx, save it with write_graphml().", grep("[{]", lines)[[1]]
    )
  }
  sep <- sub("^ $", " \t", input$dialect$sep)
  field <- gsub(
    "Q", input$dialect$quote, "Q[^Q]*Q|"
  )[nzchar(input$dialect$quote)]
  found <- gregexpr(paste0(field, "[^\\Q", sep, "\\E]+"), lines, perl = TRUE)
  words <- lapply(regmatches(lines, found), function(row) {
    row <- sub("^([\"'])(.*)\\1$", "\\2", trimws(row))
    row[nzchar(row)]
  })
  graph_from_lists(input, words, leading = 1)
}

# Each row has a node first, and its neighbours after the `leading` words.
graph_from_lists <- function(input, words, leading) {
  counts <- lengths(words)
  words <- as.character(unlist(words))
  place <- sequence(counts)
  lone <- rep(counts == 1, counts)
  kept <- place > leading | lone
  graph_from_ends(
    index_labels(words[seq_along(words) - place + 1][kept]),
    index_labels(replace(words, lone, "")[kept]), graph_shape(input)
  )
}
