#' How much of a core is left as the budget grows
#'
#' Sets the plans of [collapse_plan()] beside two plain attacks. Each of those
#' removes only what is still in the k-core.
#'
#' * `"best"`: a checked plan for each budget. The budgets are searched together,
#'   so a point can differ a little from what [collapse_plan()] finds for its
#'   budget alone. Plans for different budgets need not share their steps.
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
  methods <- check_methods(methods, attack_methods, call)
  budgets <- curve_budgets(budget, call)
  network <- local_network(graph)
  goal <- plan_goal(network, NULL, k, remove, max(budgets), call)
  compute_curve(network, goal, budgets, methods, settings)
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
    } else {
      with_progress_bar("Attacking", function(tick) {
        order <- list(from = integer(), to = integer())
        cpp_curve(
          network$pointer, goal, list(), budgets, method, order, settings, tick
        )$fallen
      })
    }
    tibble::tibble(
      method, remove = goal$remove, k = goal$k, budget = budgets, fallen,
      remaining = size - fallen
    )
  }))
}
