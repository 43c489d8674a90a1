# Whether the two columns that were read are the ends; see check_edges().
column_doubt <- function(table, draft, pair) {
  if (pair$rows < 2 || !is.null(draft$type)) {
    return(NULL)
  }
  labels <- lapply(pair$nodes, spread_of, labels = draft$names)
  # The names of the ends, and of the column after them.
  after <- max(table$ends) + 1
  names <- plain_name(table$names[c(table$ends, after)])
  placed <- !names_ends(table$names)
  leading <- placed && table$width >= after
  once <- length(pair$nodes[[1]]) == pair$rows
  counting <- leading && once && numbers_rows(names, draft, pair)
  holds <- if (counting) "row numbers" else measure_in(labels)
  rival <- rival_ends(table, pair, placed, holds)
  # Ends that have usual names need a rival to be doubted for what they hold.
  apart <- placed & pair$shared == 0
  wide <- apart & table$width > 2
  matching <- pair$size == 2 * pair$rows
  causes <- c(
    "its ends hold leftover syntax" = placed & holds_syntax(table, labels),
    "its ends are in one column, as in `a (pp) b`, which SIF would keep apart" =
      placed & packs_ends(table),
    "it looks like a table of nodes" = once & describes_nodes(names),
    "most rows are loops" = pair$loops > 0.5 & pair$rows > 2,
    "a spreadsheet has rounded its long ids" =
      any(grepl("^\\d[.,]\\d+[eE][+](1[1-9]|[2-9]\\d)$", unlist(labels))),
    "another pair of columns is more like the ends" = !is.null(rival),
    "its first column may only number the rows" = counting &
      (apart | names[1] %in% row_words & !names[3] %in% measure_words),
    "one end holds times" = wide & holds == "times",
    "one end holds measurements" =
      placed & holds == "fractions" & pair$shared < least_shared &
        (table$width > 2 | matching),
    "no two of its rows share a node" =
      wide & matching & pair$rows >= least_telling_rows,
    "every row is the same edge" = wide & pair$size == 2 & pair$rows > 2
  )
  if (any(causes)) {
    shifted <- if (leading && holds %in% c("row numbers", "times")) after - 1:0
    new_doubt(
      names(which.max(causes)), with_ends(rival %||% shifted),
      with_ends(table$ends)
    )
  }
}

# Among this many rows, chance is a poor reason for a pattern.
least_telling_rows <- 10

row_words <- c("id", "no", "nr", "row", "edge", "link")

# The second end of a path has no repeats either.
numbers_rows <- function(names, draft, pair) {
  length(pair$nodes[[2]]) < pair$rows && (names[1] %in% row_words ||
    pair$rows > 3 && counts_rows(draft$names[pair$nodes[[1]]]))
}

# What either end holds instead of ids.
measure_in <- function(labels) {
  either <- function(holds) any(vapply(labels[lengths(labels) > 0], holds, NA))
  all_like <- function(pattern) function(x) all(grepl(pattern, x))
  dates <-
    all_like("^(\\d{4}([-/]\\d\\d){2}|(\\d\\d?[./]){2}\\d{4}|\\d\\d?:[0-5]\\d)")
  seconds <- function(x) {
    length(x) > 4 && all_like("^1\\d{9}(\\d{3})?$")(x) && !is.unsorted(x)
  }
  found <- c(
    times = either(dates) || either(seconds),
    fractions = either(function(x) mean(is_fraction(x)) > 0.5),
    years = all_like("^(1[5-9]|20)\\d\\d$")(unlist(labels)), ids = TRUE
  )
  names(which.max(found))
}

# Brackets, arrows, or a dictionary of networkx that starts after a split name.
holds_syntax <- function(table, labels) {
  labels <- unlist(labels)
  marks <- function(set) nchar(gsub(paste0("[^", set, "]"), "", labels))
  odd <- marks("([{") != marks("])}") | grepl("^([-<=>:|]+|\\{.*)$", labels)
  late <- col(table$cells)[startsWith(table$cells, "{")] > 3
  sum(odd) > length(odd) / 4 || is.null(table$names) && any(late)
}

packs_ends <- function(table) {
  names <- plain_name(table$names)[seq_len(ncol(table$cells))]
  named <- table$cells[, grep("name", names)]
  length(named) > 0 && mean(grepl("\\S [(].+[)] \\S", named)) > 0.5
}

# A pair of ends shares at least this much of its nodes, and has few loops.
least_shared <- 0.25
most_loops <- 0.05
most_rival_columns <- 12

# Another pair of columns that is more like a pair of ends than `ours`, or NULL.
rival_ends <- function(table, ours, placed, holds) {
  sound <- holds == "ids"
  trusted <- sound & (!placed | starts_with_kinds(table$names[table$ends]))
  # From and to may give a span of time, beside names of any kind.
  spans <- !placed & holds %in% c("years", "times")
  needed <- max(least_shared, if (sound) 2 * ours$shared)
  open <- needed <= 1 & !(trusted & ours$shared > 0)
  pairs <- if (open) like_columns(table, worded_only = trusted)
  if (length(pairs) == 0) {
    return(NULL)
  }
  columns <- unique(unlist(pairs))
  read <- table$read(columns)
  filled <- replace(seq_along(read$labels), !nzchar(read$labels), NA)
  codes <- lapply(read$codes, function(codes) filled[codes])
  uses <- lapply(codes, tabulate, length(filled))
  numeric <- numeric_columns(table$cells)
  scores <- vapply(pairs, function(at) {
    i <- match(at, columns)
    rival <- pair_facts(codes[[i[1]]], codes[[i[2]]], uses[i])
    worded <- !numeric[[at[1]]]
    # Counts and ratings share values too. But they have few, and beside a hub's
    # neighbours, which each stand once, they mean nothing.
    like_ids <- rival$shared * rival$size > 2 &&
      (max(lengths(rival$nodes)) < 0.9 * rival$rows || rival$shared > 0.9) &&
      (rival$size > ours$size || any(at %in% table$ends))
    shared <- rival$shared >= needed && rival$shared * rival$size > 1
    (rival$shared + worded) * all(
      worded | !sound | like_ids, shared | worded & spans,
      !trusted | rival$size > ours$size | max(at) < min(table$ends),
      rival$loops <= most_loops
    )
  }, 1)
  if (max(scores) > 0) pairs[[which.max(scores)]]
}

# The other pairs of columns that might hold ids of one type.
like_columns <- function(table, worded_only) {
  first <- seq_len(min(table$width, most_rival_columns))
  cells <- table$cells[, first, drop = FALSE]
  numeric <- numeric_columns(cells)
  usable <- which(
    !plain_name(table$names)[first] %in% c(measure_words, "") &
      colMeans(array(is_fraction(cells), dim(cells))) < 0.5 &
      !(numeric & worded_only)
  )
  pairs <- if (length(usable) > 1) utils::combn(usable, 2, simplify = FALSE)
  Filter(function(at) {
    numeric[at[1]] == numeric[at[2]] && !setequal(at, table$ends)
  }, pairs)
}
