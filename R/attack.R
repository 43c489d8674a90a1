#' How much of a core is left as the budget grows
#'
#' Sets the plans of [collapse_plan()] beside two plain attacks. Each of those
#' removes only what is still in the k-core.
#'
#' * `"best"`: the plan for that budget, or for a smaller one if it did better.
#'   Plans for different budgets need not share their steps.
#' * `"degree"`: nodes by falling degree in the k-core, or edges by the sum of
#'   their ends'.
#' * `"random"`: the mean of `runs` random orders.
#'
#' @inheritParams collapse_plan
#' @param k The level of the core. `NULL` means the innermost.
#' @param remove `"edges"` or `"nodes"`.
#' @param budget The most removals. Every budget from 0 is tried, or 51 evenly
#'   spaced ones if that is fewer. Give several numbers to choose them yourself.
#' @param methods Some of the methods above.
#' @param ... Named arguments of [node_robustness()]: `effort`, `seed`,
#'   `threads` and `runs`.
#' @return A tibble with a row for each method and budget: `method`, `remove`,
#'   `k`, `budget`, and the nodes of the k-core that have `fallen` and are
#'   `remaining`.
#' @export
#' @examples
#' curve <- attack_curve(igraph::make_graph("Zachary"), k = 3, budget = 12)
#' plot_attack(curve)
attack_curve <- function(graph, k = NULL, budget = 20, remove = "edges",
                         methods = c("best", "degree", "random"), ...) {
  call <- current_env()
  check_dots(list(...), c("effort", "seed", "threads", "runs"), call)
  settings <- as_settings(list(...), call)
  if (!is.character(methods) || length(methods) == 0) {
    refuse_argument("methods", "one or more method names", methods, call)
  }
  for (method in methods) check_choice(method, "methods", attack_methods, call)
  budgets <- curve_budgets(budget, call)
  network <- local_network(graph)
  goal <- plan_goal(network, NULL, k, remove, max(budgets), call)
  compute_curve(network, goal, budgets, unique(methods), settings)
}

attack_methods <- c("best", "degree", "random")

curve_budgets <- function(budget, call) {
  if (!is.numeric(budget) || length(budget) == 0) {
    refuse_argument("budget", "one or more whole numbers", budget, call)
  }
  for (one in budget) check_whole(one, "budget", 0, call = call)
  if (length(budget) == 1) {
    budget <- seq(0, budget, length.out = min(budget, 50) + 1)
  }
  sort(unique(as.integer(round(budget))))
}

compute_curve <- function(network, goal, budgets, methods, settings) {
  size <- length(goal$ids)
  bind_tables(lapply(methods, function(method) {
    fallen <- if (size == 0) {
      0 * budgets
    } else if (method == "best") {
      best_curve(network, goal, budgets, settings)
    } else {
      curve <- with_progress_bar("Attacking", function(tick) {
        cpp_baseline(network$pointer, goal, method == "degree", settings, tick)
      })
      curve[pmin(budgets + 1, length(curve))]
    }
    tibble::tibble(
      method, remove = goal$remove, k = goal$k, budget = budgets, fallen,
      remaining = size - fallen
    )
  }))
}

best_curve <- function(network, goal, budgets, settings) {
  fallen <- numeric(length(budgets))
  with_progress_bar("Planning", function(tick) {
    for (i in which(budgets > 0)) {
      if (max(fallen) == length(goal$ids)) break
      goal$budget <- budgets[[i]]
      plan <- cpp_plan(network$pointer, goal, list(), settings,
        function(share) {
        tick((i - 1 + share) / length(budgets))
      })
      fallen[[i]] <<- max(0, plan$fallen)
    }
  })
  cummax(fallen)
}
