#' Write a robustness report
#'
#' Analyses a network and writes one self-contained HTML page, in plain words:
#' the influential and the most overrated nodes, the metrics, the critical
#' edges, an attack on the innermost core, and edges to add. It needs the
#' htmltools package.
#'
#' @inheritParams compare_methods
#' @inheritParams core_profile
#' @param file The path of the page to write.
#' @param ... Named arguments of [node_robustness()], such as `method` and
#'   `effort`.
#' @param title The page's heading.
#' @param top The most rows in a table, and the most edges to add.
#' @param overwrite Whether to replace `file` if it exists.
#' @param robustness A result of [node_robustness()] for every node, by one
#'   method. Only the edges that the page needs are then searched for.
#' @param critical,attack,reinforce Whether to include [critical_edges()],
#'   [attack_curve()] and [reinforce()].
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
                              reinforce = TRUE) {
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

report_facts <- function(graph, network, result, settings, wanted, call) {
  given <- !is.null(result)
  if (given && any(result$method[1] == cpp_methods(), na.rm = TRUE)) {
    settings$method <- result$method[[1]]
  }
  edges <- NULL
  if (!given) {
    # The mean of several runs cannot be read off one run's edges.
    if (settings$method %in% averaging_methods) {
      result <- compute_robustness(network, seq_len(network$size), settings)
    } else {
      edges <- compute_edges(network, seq_len(network$size), settings)
      result <- robustness_of_edges(network, edges, settings$method)
    }
  }
  bubbles <- result[which(result$bubble), ]
  overrated <- utils::head(
    bubbles[order(bubbles$robustness - bubbles$core_strength), ], wanted$top
  )
  quantiles <- sort(union(wanted$f, c(25:49 / 50, 0.99)))
  groups <- influential_nodes(network, quantiles, wanted$variant)
  leaders <- groups[[match(wanted$f, quantiles)]]
  leaders <-
    leaders[order(-compute_influence(network, wanted$variant)[leaders])]
  reusable <- wanted$reinforce && settings$method == "best"
  edges <- edges %||% compute_edges(
    network, union(overrated$node, leaders[reusable]), settings
  )
  shown <- edges[edges$node %in% overrated$node, ]
  method <- c(result$method, settings$method)[[1]]
  curve <- method_cis(network, result, method, quantiles, groups, call)
  c(
    wanted[c("top", "variant")],
    list(
      network = network, settings = settings, given = given, result = result,
      metrics = method_metrics(result, method), influential = result[leaders, ],
      cis = curve[quantiles == wanted$f, ], cis_curve = curve,
      overrated = overrated,
      edges = shown[order(match(shown$node, overrated$node)), ],
      picture = if (nrow(overrated) > 0) {
        story <- collapse_story(
          graph, network, shown, overrated$node[[1]], call
        )
        draw_collapse(collapse_scene(graph, network, story, 60), story, network)
      }
    ),
    if (network$edges > 0) {
      known <- if (reusable) edges[edges$node %in% leaders, ]
      further_facts(network, leaders, as.list(known), settings, wanted, call)
    }
  )
}

robustness_of_edges <- function(network, edges, method) {
  ids <- seq_len(network$size)
  found <- replace(
    as.double(tabulate(edges$node, network$size)), network$core == 0, NA
  )
  bounds <- list(
    robustness = found, lower_bound = edges$lower_bound[match(ids, edges$node)]
  )
  robustness_table(network, ids, method, bounds)
}

further_facts <- function(network, leaders, known, settings, wanted, call) {
  goal <- plan_goal(network, NULL, list(), "edges", call)
  list(
    critical = if (wanted$critical) compute_critical(network, settings$threads),
    curve = if (wanted$attack) {
      compute_curve(network, goal, 0:20, attack_methods, settings)
    },
    added = if (wanted$reinforce) {
      compute_reinforcement(
        network, leaders, wanted$top, settings, known = known
      )
    }
  )
}
