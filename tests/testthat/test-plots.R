graphs <- list(karate = karate(), fire = random_graph(4, 200))
comparison <- compare_methods(graphs, c("tnc", "knm"))

test_that("plot_cis() shows both values and the proved range", {
  plot <- plot_cis(comparison)
  expect_draws(plot)
  expect_setequal(drawn(plot, "GeomPoint")$x, comparison$cis_nr)
  expect_setequal(drawn(plot, "GeomErrorbar")$xmin, comparison$cis_cs)
  expect_setequal(drawn(plot, "GeomCrossbar")$xmin, comparison$cis_nr_lower)
  expect_draws(plot_cis(cis(karate())))
})

test_that("plot_cis() draws curves over f", {
  values <- cis(graphs$fire, f = c(0.5, 0.9, 0.99), method = "atnc")
  plot <- plot_cis(values)
  expect_draws(plot)
  expect_equal(drawn(plot, "GeomPoint")$x, values$f)
  expect_equal(drawn(plot, "GeomPoint")$y, values$cis_nr)
  expect_equal(drawn(plot, "GeomRibbon")$ymin, values$cis_nr_lower)
  both <- rbind(cbind(network = "a", values), cbind(network = "b", values))
  expect_equal(nlevels(drawn(plot_cis(both), "GeomPoint")$PANEL), 2)
})

test_that("plot_robustness() merges equal nodes and marks bubbles", {
  result <- node_robustness(igraph::add_vertices(karate(), 1), method = "tnc")
  plot <- plot_robustness(result)
  expect_draws(plot)
  points <- drawn(plot, "GeomPoint")
  pairs <- paste(result$core_strength, result$robustness)[1:34]
  expect_setequal(paste(points$x, points$y), pairs)
  expect_equal(points$colour == accent_colour, points$y < points$x)
  expect_equal(sum(plot$data$nodes), 34)
  expect_draws(plot_robustness(node_robustness(hub_on_triangles(40))))
})

test_that("plot_trace() starts from full support and ends below the level", {
  edges <- collapse_edges(karate(), 3, "tnc")
  plot <- plot_trace(edges)
  expect_draws(plot)
  expect_equal(drawn(plot, "GeomLine")$x, 0:3)
  expect_equal(drawn(plot, "GeomLine")$y, c(7, edges$support))
  expect_equal(drawn(plot, "GeomHline")$yintercept, 4)
})

test_that("plot_trace() limits its panels and its points", {
  plot <- plot_trace(collapse_edges(karate()), max_nodes = 4)
  expect_equal(nlevels(drawn(plot, "GeomLine")$PANEL), 4)
  star <- collapse_edges(igraph::make_star(5000, "undirected"), 1)
  line <- drawn(plot_trace(star), "GeomLine")
  expect_lte(nrow(line), 202)
  expect_equal(range(line$x), c(0, 4999))
})

test_that("plot_runtime() has a point for each run", {
  plot <- plot_runtime(comparison)
  expect_draws(plot)
  expect_equal(sort(10^drawn(plot, "GeomPoint")$x), sort(comparison$seconds))
})

test_that("plot_collapse() calls fallen just those that igraph drops", {
  for (seed in 1:12) {
    graph <- named(random_graph(seed, 60))
    core <- igraph::coreness(graph)
    target <- which.max(core_profile(graph)$core_strength)
    edges <- collapse_edges(graph, target)
    plot <- plot_collapse(graph, edges = edges)
    fallen <- which(
      core >= core[target] & igraph::coreness(
        remove_edges(graph, edges)
      ) < core[target]
    )
    expect_true(all(plot$data$id %in% fallen))
    expect_equal(
      plot$data$name[plot$data$fate == "Target"], paste0("v", target)
    )
    heads <- drawn(plot, "GeomText")$label
    counts <- as.double(sub(".*\n([0-9]+) .*", "\\1", heads))
    expect_equal(c(counts[1], sum(counts[-1])), c(nrow(edges), length(fallen)))
    expect_equal(
      grepl("whole", plot$labels$subtitle),
      length(fallen) == sum(core >= core[target])
    )
    expect_equal(plot_collapse(graph, target)$data, plot$data)
  }
})

test_that("plot_collapse() sums up long cascades, and takes any plan", {
  ring <- igraph::make_ring(500)
  plot <- plot_collapse(ring, 1, max_nodes = 4)
  expect_draws(plot)
  expect_equal(nrow(plot$data), 4)
  expect_equal(plot$data$wave[plot$data$id == 1], 1)
  expect_match(plot$labels$subtitle, "whole 2-core falls: all 500")
  plans <- list(
    collapse_plan(karate(), k = 2), collapse_plan(karate(), c(1, 34), 3),
    collapse_plan(karate(), remove = "nodes"),
    collapse_plan(karate(), k = 1, remove = "nodes", budget = 1)
  )
  for (plan in plans) expect_draws(plot_collapse(karate(), plan))
  too_few <- collapse_edges(karate(), 1)[1, ]
  expect_match(plot_collapse(karate(), too_few)$labels$title, "does not drop")
  expect_refusal(plot_collapse(karate(), collapse_edges(karate())), "argument")
  expect_refusal(plot_collapse(ring, plans[[1]]), "mismatch")
})

test_that("plot_attack() draws each curve, and no line hides another", {
  curve <- attack_curve(karate(), 3, 6)
  plot <- plot_attack(curve)
  expect_draws(plot)
  lines <- drawn(plot, "GeomLine")
  expect_equal(lines$y, curve$remaining)
  expect_true(all(diff(lines$linewidth[lines$x == 0]) < 0))
})

test_that("plots name their values and outliers, and only keys that they draw",
  {
  result <- node_robustness(named(karate()))
  worst <- result$name[which.max(result$core_strength - result$robustness)]
  expect_equal(drawn(plot_robustness(result), "GeomText")$label[1], worst)
  values <- cis(karate(), f = 0.5)
  plot <- plot_cis(values)
  expect_match(
    drawn(plot, "GeomText")$label,
    paste(round(values$cis_cs, 2), "to", round(values$cis_nr, 2))
  )
  expect_null(ggplot2::ggplot_build(plot)$plot$scales$get_scales("fill"))
})

test_that("plots take empty results and renamed methods, and refuse the rest", {
  empty <- igraph::make_empty_graph(2, directed = FALSE)
  expect_draws(plot_cis(cis(empty)))
  expect_draws(plot_robustness(node_robustness(empty)))
  expect_draws(plot_trace(collapse_edges(empty)))
  comparison$method <- c("mine", "tnc")[c(1, 2, 1, 2)]
  expect_length(unique(drawn(plot_runtime(comparison), "GeomPoint")$colour), 2)
  for (plot in list(plot_cis, plot_robustness, plot_trace, plot_runtime)) {
    expect_refusal(plot(core_profile(karate())), "argument", "lacks")
  }
  expect_refusal(plot_collapse(empty, 1), "nodes", "isolated")
  expect_refusal(plot_collapse(karate(), 1:2), "argument", "one vertex")
})
