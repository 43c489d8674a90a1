# Plain, slow definitions on adjacency matrices. None uses the package's code.

adjacency <- function(graph) {
  unname(igraph::as_adjacency_matrix(graph, sparse = FALSE))
}

without <- function(links, from, to) {
  links[cbind(c(from, to), c(to, from))] <- 0
  links
}

in_core <- function(links, k) {
  inside <- rep(TRUE, nrow(links))
  repeat {
    weak <- inside & drop(links %*% inside) < k
    if (!any(weak)) {
      return(inside)
    }
    inside[weak] <- FALSE
  }
}

naive_supports <- function(graph, plan) {
  links <- adjacency(graph)
  vapply(seq_len(nrow(plan)), function(step) {
    left <- without(links, plan$from[1:step], plan$to[1:step])
    as.integer(sum(left[plan$node[1], in_core(left, plan$core[1])]))
  }, integer(1))
}

# The paper's F and I for each corona node. Felling the target scores Inf.
naive_impacts <- function(links, k, target) {
  inside <- in_core(links, k)
  coronas <- which(inside & drop(links %*% inside) == k)
  peers <- links[target, ] > 0 & inside & !in_core(links, k + 1)
  scores <- vapply(coronas, function(corona) {
    others <- seq_len(nrow(links))
    fallen <- inside & !in_core(without(links, corona + 0 * others, others), k)
    hit <- fallen | drop(links %*% fallen) > 0
    if (fallen[target]) c(Inf, Inf) else c(sum(fallen[peers]), sum(hit[peers]))
  }, numeric(2))
  list(corona = coronas, followed = scores[1, ], influenced = scores[2, ])
}

# Whether each step of a plan is one that the paper's algorithm allows.
follows_greedy_rule <- function(graph, plan, adjacent) {
  links <- adjacency(graph)
  target <- plan$node[1]
  k <- plan$core[1]
  for (step in seq_len(nrow(plan))) {
    ends <- c(plan$from[step], plan$to[step])
    impact <- naive_impacts(links, k, target)
    allowed <- impact$followed > 0
    if (adjacent) {
      allowed <- impact$corona == target | links[target, impact$corona] > 0
    }
    if (any(allowed)) {
      score <- allowed * (1000 * impact$followed + impact$influenced)
      top <- impact$corona[which(allowed & score == max(score[allowed]))]
      if (!any(ends %in% top)) {
        return(FALSE)
      }
    } else if (adjacent || !target %in% ends) {
      return(all(plan$from[step:nrow(plan)] == target))
    }
    links <- without(links, ends[1], ends[2])
  }
  TRUE
}

naive_influence <- function(graph, combine) {
  links <- adjacency(graph)
  core <- igraph::coreness(graph)
  equal <- rowSums(links * outer(core, core, "=="))
  higher <- rowSums(links * outer(core, core, "<"))
  influence <- rep(NA_real_, length(core))
  for (u in order(core)) {
    v <- which(links[u, ] > 0 & core < core[u] & equal < core)
    inflow <- sum((1 - equal[v] / core[v]) * influence[v] / higher[v])
    if (core[u] > 0) influence[u] <- combine(1, inflow)
  }
  influence
}

expect_refusal <- function(object, kind, regexp = NULL) {
  testthat::expect_error(
    object, regexp,
    class = paste0("kcollapse_error_", kind)
  )
}

optimum_by_subsets <- function(graph) {
  links <- adjacency(graph)
  ends <- igraph::as_edgelist(graph)
  core <- igraph::coreness(graph)
  optimum <- ifelse(core == 1, igraph::degree(graph), NA)
  size <- 0
  while (anyNA(optimum[core > 0])) {
    size <- size + 1
    levels <- unique(core[core > 0 & is.na(optimum)])
    for (gone in utils::combn(nrow(ends), size, simplify = FALSE)) {
      left <- without(links, ends[gone, 1], ends[gone, 2])
      for (k in levels) {
        optimum[core == k & is.na(optimum) & !in_core(left, k)] <- size
      }
    }
  }
  optimum
}

# A shortest-path search over the sets of nodes left standing.
optimum_by_payments <- function(graph) {
  links <- adjacency(graph)
  core <- igraph::coreness(graph)
  optimum <- ifelse(core == 1, igraph::degree(graph), NA)
  for (k in setdiff(core, 0:1)) {
    at_cost <- list(list(core >= k))
    while (anyNA(optimum[core == k])) {
      cost <- length(at_cost)
      reached <- list()
      for (paid in seq_len(cost) - 1) {
        for (standing in at_cost[[paid + 1]]) {
          slack <- drop(links %*% standing) - k + 1
          for (v in which(standing & slack == cost - paid)) {
            kept <- replace(standing, v, FALSE)
            left <- in_core(links * outer(kept, kept), k)
            optimum[core == k & is.na(optimum) & !left] <- cost
            reached <- c(reached, list(left))
          }
        }
      }
      at_cost[[cost + 1]] <- unique(reached)
    }
  }
  optimum
}

# The edges that empty a k-core if its weakest node is felled each time.
greedy_emptying_cost <- function(core) {
  around <- lapply(igraph::as_adj_list(core), as.integer)
  slack <- lengths(around) - min(lengths(around)) + 1
  cost <- 0
  for (step in seq_along(slack)) {
    weakest <- which.min(slack)
    cost <- cost + max(0, slack[[weakest]])
    slack[weakest] <- Inf
    slack[around[[weakest]]] <- slack[around[[weakest]]] - 1
  }
  cost
}
