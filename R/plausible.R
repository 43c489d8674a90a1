# Whether two columns of a table are plausibly the ends of edges, for files and
# data frames alike. `cells` is the text of its first rows, and `complete` says
# whether that is all. The caller may have `settled` that it is an edge list
# ("format"), or that its ends are separate sets ("overlap").
#
# NULL, or a `cause` and the `readings` on offer, as arguments of
# read_network().
table_doubt <- function(cells, names, columns, complete, settled = NULL) {
  if (nrow(cells) < 2) {
    return(NULL)
  }
  ends <- cells[, columns]
  by_place <- !names_ends(names)
  one_mode <- !"overlap" %in% settled
  rival <- if (all(by_place, one_mode)) rival_ends(cells, names, columns)
  other <- if (all(by_place, !"format" %in% settled)) other_format(cells, names)
  causes <- c(
    other$cause,
    if (by_place) unlike_ids(ends, cells, names, complete),
    if (all(one_mode, nrow(ends) > 2, ends[, 1] == ends[, 2])) {
      "every row would be a loop"
    },
    if (!is.null(rival)) "another pair of columns shares more ids"
  )
  if (length(causes) > 0) {
    readings <- c(other$reading, column_readings(cells, columns, rival))
    list(cause = causes[[1]], readings = readings)
  }
}

column_readings <- function(cells, columns, rival) {
  if (is_time(cells[, columns[[1]]]) && ncol(cells) > max(columns)) {
    rival <- rival %||% (columns[[2]] + 0:1)
  }
  pairs <- unique(lapply(list(rival %||% columns, columns), as.double))
  names(pairs) <- vapply(pairs, function(pair) {
    paste("With the ends in columns", pair[1], "and", pair[2])
  }, "")
  lapply(pairs, function(pair) list(from = pair[1], to = pair[2]))
}

doubt_hints <- function(found, rows, calls) {
  rows <- encodeString(shorten(gsub("\t", "  ", rows), 70))
  c(
    rlang::set_names(rows, ">"), sprintf("%s: %s", names(found$readings), calls)
  )
}

other_format <- function(cells, names) {
  if (ncol(cells) > 2 && nrow(cells) > 2 && looks_like_matrix(cells)) {
    if (all(is_entry(cells[, ncol(cells)]))) {
      list(
        cause = "its cells look like those of a matrix",
        reading = list("As a matrix" = list(format = "matrix"))
      )
    } else {
      list(cause = "it looks like a matrix, whose labels must come first")
    }
  } else if (is.null(names) && looks_like_lists(cells)) {
    list(
      cause = "its rows look like those of an adjacency list",
      reading = list("As an adjacency list" = list(format = "adjlist"))
    )
  }
}

looks_like_matrix <- function(cells) {
  # Labels may stand at either side.
  inner <-
    cells[, colMeans(matrix(is_entry(cells), nrow(cells))) == 1, drop = FALSE]
  square <- nrow(inner) == ncol(inner) && ncol(inner) > 3 &&
    all(as_numbers(diag(inner)) %in% c(0, NA))
  ncol(inner) >= max(3, ncol(cells) - 1) && (square || all(inner %in% 0:1))
}

looks_like_lists <- function(cells) {
  widths <- row_widths(cells)
  listed <- cells[, -1, drop = FALSE]
  links <- paste(cells[, 1], listed)[nzchar(listed)]
  mutual <- all(paste(listed, cells[, 1])[nzchar(listed)] %in% links)
  further <- setdiff(cells[, -(1:2)], "")
  all(length(further) > 0, !grepl("^[#%{]", further)) && any(
    length(unique(widths[widths > 1])) > 3,
    !anyDuplicated(cells[, 1]) && !anyDuplicated(links) && any(
      mutual,
      length(unique(widths)) > 1 && sum(widths > 2) > 1 &&
        mean(further %in% cells[, 1:2]) >= 0.5
    )
  )
}

shared_share <- function(a, b) {
  length(setdiff(intersect(a, b), "")) / max(1, length(setdiff(c(a, b), "")))
}

is_time <- function(x) {
  dates <-
    "^(\\d{4}[-/]\\d\\d[-/]\\d\\d|\\d\\d[./]\\d\\d[./]\\d{4}|\\d\\d?:[0-5]\\d)"
  seconds <- all(grepl("^1[0-9]{9}([0-9]{3})?$", x))
  all(grepl(dates, x)) || (seconds && !is.unsorted(as.double(x)))
}

unlike_ids <- function(ends, cells, names, complete) {
  marks <- function(set) nchar(gsub(paste0("[^", set, "]"), "", ends))
  share <- function(holds) colMeans(matrix(holds, nrow(cells)))
  syntax <- marks("([{") != marks("])}") | grepl("^([-<=>:|]+|\\{.*)$", ends)
  packed <- share(grepl("\\S [(].+[)] \\S", cells)) == 1
  fraction <- grepl("^[-+]?[0-9]*[.,][0-9]*[1-9]", ends) & is_numeral(ends)
  apart <- shared_share(ends[, 1], ends[, 2]) == 0
  wide <- ncol(cells) > 2
  unpaired <- all(complete, wide, nrow(ends) >= 10, !anyDuplicated(ends[, 2]))
  found <- c(
    "its ends hold leftover syntax" = mean(syntax) > 0.25,
    "its ends are in one column, as in `a (pp) b`: export it as SIF instead" =
      any(packed & grepl("name", plain_name(names %||% ""))),
    "it looks like a table of nodes" = all(
      apart, !anyDuplicated(ends[, 1]), describes_nodes(names) | unpaired
    ),
    "one end looks like a time" =
      all(apart, wide, xor(is_time(ends[, 1]), is_time(ends[, 2]))),
    "one end holds measurements" =
      all(apart, wide | nrow(ends) > 4, any(share(fraction) > 0.5)),
    "every row would be the same edge" =
      all(wide, nrow(ends) > 2, nrow(unique(ends)) == 1)
  )
  names(found)[found]
}

# Another pair of columns that is more like a pair of ends, or NULL.
rival_ends <- function(cells, names, columns) {
  distinct <- apply(cells, 2, function(x) length(unique(x)))
  numeric <- numeric_columns(cells)
  ours <- shared_share(cells[, columns[1]], cells[, columns[2]])
  first <- as_numbers(cells[, columns[1]])
  rising <- all(nrow(cells) >= 8, isFALSE(is.unsorted(first)))
  # Ends that name one thing twice, or never vary, say nothing about edges.
  idle <- nrow(unique(cells[, columns])) <= max(distinct[columns])
  usable <- which(distinct >= 2 & !plain_name(names %||% "") %in% measure_words)
  if (any(length(usable) < 2, ours > 0 & !rising, starts_with_kinds(names))) {
    return(NULL)
  }
  pairs <- utils::combn(utils::head(usable, 30), 2)
  scores <- apply(pairs, 2, function(pair) {
    a <- cells[, pair[1]]
    b <- cells[, pair[2]]
    worded <- !any(numeric[pair])
    # Counts and ratings share values too.
    displaced <- distinct[setdiff(columns, pair)]
    fitting <- any(
      worded, pair[1] == columns[2], idle, isTRUE(displaced < distinct[pair[2]])
    )
    share <- shared_share(a, b)
    (share + worded) * all(
      fitting, mean(a == b) <= 0.02, share >= max(0.25, 2 * ours),
      length(intersect(a, b)) >= 2 + all(numeric[pair])
    )
  })
  if (max(scores) > 0) pairs[, which.max(scores)]
}
