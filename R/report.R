#' Write a robustness report
#'
#' Analyses a network and writes one self-contained HTML page, in plain words.
#' It opens with the cheapest plan found against the innermost core, what that
#' does, and what the proposed edges change. Then come those edges, an attack on
#' that core, the critical edges, the influential and the most overrated nodes,
#' and the metrics. It needs the htmltools and base64enc packages.
#'
#' A collapse is a fall of one core level, and need not disconnect anything. For
#' a deeper fall, give [collapse_plan()] a lower `k`.
#'
#' @inheritParams compare_methods
#' @inheritParams core_profile
#' @param file The path of the page to write.
#' @param ... Named arguments of [node_robustness()], such as `method` and
#'   `effort`.
#' @param title The page's heading.
#' @param top The most rows in a table or list of nodes or edges, and the most
#'   edges to add. The page says what a table leaves out, and how much of that
#'   ties with its last row.
#' @param overwrite Whether to replace `file` if it exists.
#' @param robustness A result of [node_robustness()] for every node, by one
#'   method. Only the edges that the page needs are then searched for.
#' @param critical,attack,reinforce Whether to include [critical_edges()],
#'   [attack_curve()] and [reinforce()].
#' @param candidates The pairs of nodes that could be joined, as for
#'   [reinforce()]. `NULL` means any pair.
#' @return `file`, invisibly.
#' @export
#' @examplesIf rlang::is_installed(c("htmltools", "base64enc"))
#' page <- tempfile(fileext = ".html")
#' robustness_report(igraph::make_graph("Zachary"), page, title = "Karate club")
#' unlink(page)
robustness_report <- function(graph, file, ...,
                              title = "k-core robustness report", top = 10,
                              f = 0.95, variant = "lv", overwrite = FALSE,
                              robustness = NULL, critical = TRUE, attack = TRUE,
                              reinforce = TRUE, candidates = NULL) {
  call <- current_env()
  settings <- as_settings(list(...), call)
  check_string(title, "title", call)
  wanted <- list(
    top = check_whole(top, "top", 1, call = call), f = check_fraction(f, call),
    variant = check_variant(variant, call),
    critical = check_flag(critical, "critical", call),
    attack = check_flag(attack, "attack", call),
    reinforce = check_flag(reinforce, "reinforce", call)
  )
  check_flag(overwrite, "overwrite", call)
  check_destination(file, overwrite, call)
  check_installed(c("htmltools", "base64enc"), "The report", call)
  graph <- as_input_graph(graph, call)
  network <- local_network(graph)
  if (!is.null(robustness)) {
    robustness <- whole_result(robustness, network, call)
  }
  wanted$candidates <- candidate_pairs(graph, candidates, call)

  facts <- report_facts(graph, network, robustness, settings, wanted, call)
  page <- html_page(title, report_body(facts))
  # The analysis can take long enough for a file to appear meanwhile.
  check_destination(file, overwrite, call)
  store_bytes(charToRaw(page), file, call)
  invisible(file)
}

whole_result <- function(x, network, call) {
  check_robustness(x, network, call)
  rows <- match(seq_len(network$size), x$node)
  if (nrow(x) != network$size || anyNA(x$robustness[rows][network$core > 0])) {
    refuse(
      "mismatch", "{.arg robustness} must have one row for each node.", call
    )
  }
  bounds <- lapply(x[c("robustness", "lower_bound")], `[`, rows)
  robustness_table(
    network, seq_len(network$size), c(as.character(x$method), "best")[[1]],
    bounds
  )
}

check_destination <- function(file, overwrite, call) {
  check_string(file, "file", call)
  folder <- dirname(file)
  if (dir.exists(file)) {
    refuse("file", "{.file {file}} is a folder; name a file instead.", call)
  }
  if (file.exists(file) && !overwrite) {
    refuse("file", c(
      "{.file {file}} already exists.",
      i = "Choose another name, or pass {.code overwrite = TRUE}."
    ), call)
  }
  if (!dir.exists(folder) || file.access(folder, 2) != 0) {
    refuse(
      "file", "The folder {.file {folder}} does not exist or is read-only.",
      call
    )
  }
}
