#' One plan for a group, a whole core or a budget
#'
#' Finds a cheap set of edges or nodes whose removal makes several nodes leave
#' their core together. That often costs far less than their separate plans.
#'
#' | You give | The plan makes |
#' |---|---|
#' | `nodes` | Each of them drop below its own core number |
#' | `nodes` and `k` | Each of them leave the k-core |
#' | Neither | The innermost core empty |
#' | `k` | The k-core empty |
#' | `budget` too | As many of those nodes fall as the budget allows |
#'
#' Each plan is checked by peeling the graph afresh without its steps. No step
#' can be left out, unless there are many thousands. For one target and plain
#' costs the plan is never worse than [collapse_edges()]. It depends on the
#' graph, the arguments and the seed, and not on the threads.
#'
#' @inheritParams node_robustness
#' @param nodes The targets: numbers are vertex ids, and strings are names.
#'   Those that are isolated or already outside the k-core are passed over, with
#'   a message.
#' @param k The level of the core.
#' @param remove `"edges"` or `"nodes"`. A node in `nodes` is never removed.
#' @param ... Must be empty.
#' @param budget The most that the plan may cost.
#' @param cost A positive number for each edge or node of `graph`, or the name
#'   of an attribute that holds them. Parallel edges go together, and their
#'   costs add up. By default each node, and each pair of joined nodes, costs 1.
#' @param protect What cannot be removed. Nodes are given like `nodes`. Edges
#'   are a data frame with `from` and `to`, a matrix of two columns, or edge
#'   ids. Either may be a logical vector.
#' @param effort The budget of work, which acts in powers of 2. The search ends
#'   sooner if the plan is proved optimal, or has stopped improving.
#' @return A tibble with a row for each step, and none if nothing need or can
#'   go.
#' * `step`: its place in the plan.
#' * `from`, `to`, `from_name`, `to_name`: the edge. When nodes are removed,
#'   `removed` and `removed_name` stand here instead.
#' * `cost`: this step's own.
#' * `fallen`: the nodes that have left the core so far, removed ones and
#'   bystanders included. With targets in several cores, those that have left
#'   any.
#' * `lower_bound`: no plan costs less in all. `NA` under a budget.
#' * `optimal`: whether it is proved that no plan is cheaper or, under a budget,
#'   that none fells more targets.
#' @seealso [remove_edges()], [verify_collapse()] and [plot_collapse()] take the
#'   plan. [attack_curve()] tries many budgets.
#' @export
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' collapse_plan(karate)
#' collapse_plan(karate, nodes = c(1, 34), k = 3)
#' collapse_plan(karate, k = 2, remove = "nodes", budget = 2, protect = 1)
collapse_plan <- function(graph, nodes = NULL, k = NULL, remove = "edges", ...,
                          budget = NULL, cost = NULL, protect = NULL,
                          effort = 1, seed = 1, threads = NULL) {
  call <- current_env()
  check_dots(list(...), names(formals())[-(1:5)], call)
  settings <- as_settings(
    list(effort = effort, seed = seed, threads = threads), call
  )
  if (!is.null(budget) && (!is_number(budget) || budget < 0)) {
    refuse_argument("budget", "one number, 0 or more", budget, call)
  }
  graph <- as_input_graph(graph, call)
  network <- local_network(graph)
  goal <- plan_goal(network, nodes, k, remove, budget, call)
  costs <- if (remove == "nodes") {
    node_costs(graph, network, cost, protect, goal$named, call)
  } else {
    edge_costs(graph, cost, protect, call)
  }
  compute_plan(network, goal, costs, settings, call)
}

# The nodes that are to fall, and the level of the core that each is to leave.
plan_goal <- function(network, nodes, k, remove, budget, call) {
  check_choice(remove, "remove", c("edges", "nodes"), call)
  if (!is.null(k)) k <- as.integer(check_whole(k, "k", 1, call = call))
  top <- max(0L, network$core)
  named <- if (!is.null(nodes)) unique(resolve_nodes(network, nodes, call))
  if (is.null(nodes)) k <- k %||% max(1L, top)
  ids <- named %||% which(network$core >= k)
  outside <- network$core[ids] < (k %||% 1)
  if (any(outside)) {
    tell("outside_core", paste(
      "Passing over {counted(sum(outside), 'target')}",
      if (is.null(k)) "with no edge:" else "outside the {k}-core:",
      "{first_few(names_of(network, ids[outside]))}."
    ))
  } else if (is.null(nodes) && k > top) {
    tell(
      "empty_core",
      "The {k}-core is empty already: the highest core number is {top}."
    )
  }
  ids <- ids[!outside]
  list(
    ids = ids, levels = rep_len(k %||% network$core[ids], length(ids)), k = k,
    named = named, remove = remove,
    # To the compiled code, Inf means that every target must fall.
    budget = if (is.null(budget)) Inf else min(budget, 1e200)
  )
}

compute_plan <- function(network, goal, costs, settings, call) {
  found <- if (length(goal$ids) > 0) {
    with_progress_bar("Planning", function(tick) {
      cpp_plan(network$pointer, goal, costs, goal$budget, settings, tick)
    })
  }
  if (length(found$stuck) > 0) {
    refuse_impossible(network, goal, found$stuck, call)
  }
  from <- as.integer(found$ends$from)
  removed <- if (goal$remove == "nodes") {
    list(removed = from, removed_name = names_of(network, from))
  } else {
    pair_columns(network, from, as.integer(found$ends$to))
  }
  bound <- if (is.finite(goal$budget)) NA else found$lower_bound
  plan <- new_table(c(list(step = seq_along(from)), removed, list(
    cost = as.double(found$cost), fallen = as.integer(found$fallen),
    lower_bound = rep(as.double(bound), length(from)),
    optimal = rep(as.logical(found$optimal), length(from))
  )))
  attr(plan, "kcollapse_goal") <- goal
  stamp(plan, network)
}

refuse_impossible <- function(network, goal, stuck, call) {
  kept <- if (goal$remove == "edges") {
    "protected edges"
  } else {
    "protected nodes and targets, which are never removed,"
  }
  refuse("impossible", c(
    "No plan can fell {first_few(names_of(network, sort(stuck)))}.",
    x = paste("The", kept, "form a core that holds by itself."),
    i = "Protect less, or give a {.arg budget} to fell as many as can fall."
  ), call)
}
