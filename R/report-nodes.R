# The report's sections on single nodes.

node_table <- function(rows) {
  html_table(list(
    Node = rows$name, Core = rows$core, "Core strength" = rows$core_strength,
    Robustness = I(report_range(rows$lower_bound, rows$robustness))
  ))
}

fold <- function(heading, ...) {
  tag("details", tag("summary", page_text(heading)), ...)
}

leaders_paragraph <- function(leaders, cis) {
  several <- nrow(leaders) > 1
  span <- range(leaders$robustness)
  paragraph(
    "Judged by its own links, ",
    if (several) "the average one" else "it", " must lose ",
    edges_phrase(cis$cis_cs), " to collapse. Once cascades are counted, it ",
    "takes ", edges_phrase(cis$cis_nr_lower, cis$cis_nr), ". ",
    if (span[[1]] < span[[2]]) {
      c(
        "The easiest can be brought down with ", counted(span[[1]], "edge"),
        ", and the hardest with ", big_number(span[[2]]), ". "
      )
    },
    if (all(leaders$optimal)) {
      "It is proved that fewer will not do."
    } else {
      c(
        "The answer is proved to be the smallest possible for ",
        big_number(sum(leaders$optimal)), " of ",
        counted(nrow(leaders), "node"),
        ". Where a range is given, the true value lies in it."
      )
    }
  )
}

edges_phrase <- function(lower, upper = lower) {
  amount <- report_range(lower, upper)
  paste(amount, if (amount == "1") "edge" else "edges")
}

influential_section <- function(facts) {
  leaders <- facts$influential
  list(
    tag("h2", "The influential nodes"),
    paragraph(
      "A node is influential if the nodes of lower cores lean on it. ",
      facts$ties %||% c(
        "At the quantile f = ", decimal_number(facts$cis$f), ", that picks ",
        "out ", counted(nrow(leaders), "node"), "."
      ),
      if (!is.null(facts$ties)) {
        " The figures below are for all of them, and not for a leading few."
      }
    ),
    leaders_paragraph(leaders, facts$cis),
    node_table(utils::head(leaders, facts$top)),
    cut_note(facts$influence, facts$top, "node", "core_influence()"),
    paragraph(
      "Their mean strength is called core influence strength (CIS). The ",
      "CS-based value ignores cascades, and the NR-based value counts them."
    ),
    html_plot(plot_cis(facts$cis), "CS-based and NR-based CIS", 1.7),
    html_plot(
      plot_cis(facts$cis_curve), "Both kinds of CIS across quantiles", 2.8
    )
  )
}

metrics_section <- function(facts) {
  metrics <- facts$metrics
  percent <- function(share) floor(1e4 * share + 1e-9) / 100
  list(
    tag("h2", "How far core strength overstates robustness"),
    html_table(list(
      Metric = c(
        "Bubble nodes, which need fewer edges than their core strength (NBN)",
        "The edges by which they are overrated, in total (SRC)",
        "A mean overrating that gives rare, large ones more weight (WAR)",
        "The share of all core strength that is not real, % (RP)",
        "Nodes proved optimal, %", "Bubble nodes proved optimal, %"
      ),
      Value = c(
        metrics$nbn, metrics$src, metrics$war, metrics$rp,
        percent(c(metrics$proved, metrics$proved_bubbles))
      )
    )),
    html_plot(
      plot_robustness(facts$result), "Core strength against robustness", 3.9
    )
  )
}

overrated_section <- function(facts) {
  plans <- split(facts$edges, in_given_order(facts$edges$node))
  list(tag("h2", "The most overrated nodes"), if (length(plans) == 0) {
    paragraph("No node was found to be weaker than its core strength.")
  } else {
    bubbles <- facts$bubbles
    list(
      paragraph(
        "Of ", counted(sum(facts$network$core > 0), "linked node"), ", ",
        big_number(nrow(bubbles)), " can be made to collapse with fewer edges ",
        "than core strength suggests. The widest gaps come first."
      ),
      node_table(utils::head(bubbles, facts$top)),
      cut_note(
        bubbles$core_strength - bubbles$robustness, facts$top, "node",
        "node_robustness()"
      ),
      paragraph("Open a node to see the edges that make it collapse."),
      lapply(unname(plans), plan_fold, facts$top),
      html_plot(facts$picture, "The collapse of the most overrated node")
    )
  })
}

plan_fold <- function(plan, top) {
  shown <- utils::head(plan, top)
  fold(
    paste0(plan$name[[1]], ": ", counted(nrow(plan), "edge")),
    html_table(list(
      Step = shown$step, From = shown$from_name, To = shown$to_name,
      "Support left" = shown$support
    )),
    cut_note(plan$step, top, "edge", "collapse_edges()")
  )
}
