# Pajek. igraph's reader takes every edge's direction from the last section, and
# refuses the attributes that other programs write.
read_pajek <- function(input) {
  lines <- trimws(text_lines(input))
  at <- grep("^[*]vertices", lines, ignore.case = TRUE)[1]
  size <- unlist(split_words(lines[at]))[-1]
  if (!length(size) %in% 1:2 || !all(is_count(size))) {
    refuse_unsound(
      input, "the *Vertices line is missing or malformed",
      max(at, 1, na.rm = TRUE)
    )
  }
  size <- as.double(size)
  check_counts(input, size[[1]], 0, "its header claims", at)

  line <- which(seq_along(lines) >= at & !grepl("^(%|$)", lines))
  starts <- startsWith(lines[line], "*")
  section <- tolower(
    sub("^[*](\\w*).*", "\\1", lines[line][starts])
  )[cumsum(starts)]
  # A project file goes on with partitions and vectors, which hold no edges.
  ours <- cumsum(
    line > at & !grepl("^(arcs|edges)(list)?$|^matrix$", section) & starts
  ) == 0
  listed <- line[ours & !starts & section == "vertices"]
  if (all(section[ours] == "vertices") && length(listed) > 0) {
    check_promise(input, size[[1]], length(listed), "node")
  }
  links <- ours & !starts & section != "vertices"
  edges <- pajek_edges(
    input, split_words(lines[line[links]]), line[links], section[links], size
  )
  graph_from_records(
    input, pajek_nodes(input, lines[listed], listed, size), edges
  )
}

pajek_nodes <- function(input, text, line, size) {
  pattern <- '^(\\S+)\\s*(?|"([^"]*)"|(\\S*))\\s*(\\S*)\\s*(\\S*)\\s*(\\S*).*'
  part <- function(i) sub(pattern, paste0("\\", i), text, perl = TRUE)
  index <- check_indices(input, part(1), size[[1]], line)
  if (anyDuplicated(index)) {
    refuse_unsound(
      input, "a vertex is declared twice", line[[anyDuplicated(index)]]
    )
  }
  rows <- match(seq_len(size[[1]]), index)
  places <- lapply(
    c(x = 3, y = 4, z = 5), function(i) as_numbers(part(i))[rows]
  )
  list(id = as.character(seq_len(size[[1]])), data = c(
    list(name = part(2)[rows]), if (length(text) > 0) list(id = part(2)[rows]),
    places[cumsum(vapply(places, function(x) all(is.na(x)), NA)) == 0],
    if (length(size) == 2) list(type = seq_len(size[[1]]) > size[[2]])
  ))
}

pajek_edges <- function(input, words, line, section, size) {
  pairs <- section %in% c("arcs", "edges")
  words[pairs] <- lapply(words[pairs], function(row) c(row, "", "")[1:3])
  row <- rep(seq_along(words), lengths(words))
  place <- sequence(lengths(words))
  words <- as.character(unlist(words))
  dense <- section[row] == "matrix"
  at <- which(!dense & place > 1 & !(pairs[row] & place == 3))
  index <- function(at) {
    check_indices(input, words[at], size[[1]], line[row[at]])
  }
  from <- index(at - place[at] + 1)
  to <- index(at)
  weight <- ifelse(pairs[row[at]], as_numbers(words[at + 1]), NA)

  # Each matrix has a row for each node, or for each of the first mode.
  shape <- c(size[[length(size)]], size[[1]] - sum(size[-1]))
  cells <- as_numbers(words[dense])
  if (anyNA(cells) || length(cells) %% max(1, prod(shape)) != 0) {
    refuse_unsound(
      input, "the matrix is not whole",
      line[row[dense]][min(which(is.na(cells)), length(cells))]
    )
  }
  cell <- which(cells != 0) - 1
  row <- row[c(at, which(dense)[cell + 1])]
  weight <- c(weight, cells[cell + 1])
  list(
    from = as.character(
      as.integer(c(from, cell %/% shape[[2]] %% shape[[1]] + 1))
    ),
    to = as.character(
      as.integer(c(to, cell %% shape[[2]] + 1 + sum(size[-1])))
    ),
    directed = !startsWith(section[row], "edges"), line = line[row],
    data = if (!all(is.na(weight))) {
      list(weight = replace(weight, is.na(weight), 1))
    }
  )
}
