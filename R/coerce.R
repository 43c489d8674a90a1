as_input_graph <- function(graph, call, arg = "graph") {
  problem <- function(cause, hint = NULL) {
    refuse("graph", c(
      "{.arg {arg}} is not a usable network: {cause}.",
      hint_bullets(hint)
    ), call)
  }
  if (igraph::is_igraph(graph)) {
    graph
  } else if (inherits(graph, "network")) {
    check_installed("network", "A statnet network", call)
    from_statnet(graph, problem)
  } else if (is.data.frame(graph)) {
    check_not_result(graph, problem, call)
    from_table(graph, problem, arg)
  } else if (has_named_ends(graph)) {
    from_table(as.data.frame(graph), problem, arg)
  } else if (is.matrix(graph) || inherits(graph, "Matrix")) {
    check_not_edges(graph, problem, arg)
    from_adjacency(graph, problem)
  } else {
    problem(
      paste("it is", describe(graph)),
      if (rlang::is_string(graph)) {
        "To read a file, use read_network()."
      } else {
        paste(
          "Pass an igraph, a tbl_graph, a statnet network, a data frame of",
          "edges or an adjacency matrix."
        )
      }
    )
  }
}

check_not_result <- function(table, problem, call) {
  marks <- list(
    c("node", "core", "core_strength"), c("node", "core", "influence"),
    c("node", "core_before"), c("nbn", "src"), c("cis_cs", "cis_nr"),
    c("from", "to", "from_name", "to_name", "step"),
    c("from", "to", "from_name", "to_name", "fallen"),
    c("step", "removed", "fallen"), c("budget", "fallen", "remaining")
  )
  if (any(vapply(marks, function(mark) all(mark %in% names(table)), NA))) {
    name <- rlang::call_name(rlang::frame_call(call) %||% quote(f())) %||% "f"
    second <- c(
      cis = "robustness", robustness_report = "robustness = robustness",
      remove_edges = "edges", verify_collapse = "edges"
    )
    arguments <- toString(c("graph", second[names(second) == name]))
    problem(
      "it is a result of kcollapse, not the network that gave it",
      sprintf("Pass the network first, as in %s(%s).", name, arguments)
    )
  }
}
