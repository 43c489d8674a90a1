# The report's sections, each made from report_facts().

report_body <- function(facts) {
  sections <- if (facts$network$edges > 0) {
    list(
      influential_section, metrics_section, overrated_section, critical_section,
      attack_section, reinforce_section
    )
  }
  lapply(
    c(summary_section, sections, glossary_section),
    function(section) section(facts)
  )
}

summary_section <- function(facts) {
  network <- facts$network
  linked <- sum(network$core > 0)
  dropped <- unique(c(network$earlier_drops, network$dropped))
  list(
    tag(
      "blockquote",
      if (linked > 0) {
        headline(facts, linked)
      } else {
        paragraph("This network has no edges, so no node can collapse.")
      }
    ),
    html_table(list(
      Nodes = network$size, Edges = network$edges,
      "Isolated nodes" = network$size - linked,
      "Highest core number" = max(0, network$core)
    )),
    if (length(dropped) > 0) {
      paragraph(
        "The network was simplified first. These were dropped: ",
        toString(dropped), "."
      )
    } else {
      paragraph("The network came undirected, unweighted and simple.")
    }
  )
}

headline <- function(facts, linked) {
  leaders <- facts$influential
  list(
    paragraph(
      "Of ", counted(linked, "linked node"), ", ",
      big_number(facts$metrics$nbn),
      " can be pushed out of their core with fewer edges than their own ",
      "links suggest."
    ),
    paragraph(
      "For the ", counted(nrow(leaders), "most influential node"),
      ", the mean number of edges that it takes seems to be ",
      report_number(facts$cis$cis_cs),
      ", and is ", report_range(facts$cis$cis_nr_lower, facts$cis$cis_nr),
      " once cascades are counted. Edges found for a single one: ",
      report_range(min(leaders$robustness), max(leaders$robustness)),
      ". The answer is proved to be the smallest possible for ",
      format_share(mean(leaders$optimal)),
      " of these nodes, and ", format_share(facts$metrics$proved), " of all."
    )
  )
}

node_table <- function(rows) {
  html_table(list(
    Node = rows$name, Core = rows$core, "Core strength" = rows$core_strength,
    Robustness = I(report_range(rows$lower_bound, rows$robustness))
  ))
}

fold <- function(heading, ...) {
  tag("details", tag("summary", page_text(heading)), ...)
}

influential_section <- function(facts) {
  leaders <- facts$influential
  rest <- utils::head(leaders[-seq_len(facts$top), ], 500)
  list(
    tag("h2", "The influential nodes"),
    paragraph(
      "The nodes of lower cores lean on these most (influence quantile ",
      format(facts$cis$f),
      "), and the first most of all. A range means that the true value is ",
      "proved to lie in it."
    ),
    node_table(utils::head(leaders, facts$top)),
    if (nrow(rest) > 0) {
      fold(paste("The next", counted(nrow(rest), "node")), node_table(rest))
    },
    paragraph(
      "Core influence strength (CIS) is their mean. The CS-based value ",
      "ignores cascades, ",
      "and the NR-based value counts them."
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
    list(
      node_table(facts$overrated),
      paragraph("Open a node to see the edges that collapse it."),
      lapply(unname(plans), plan_fold),
      html_plot(facts$picture, "The collapse of the most overrated node")
    )
  })
}

plan_fold <- function(plan, most = 100) {
  shown <- utils::head(plan, most)
  fold(
    paste0(plan$name[[1]], ": ", counted(nrow(plan), "edge")),
    html_table(list(
      Step = shown$step, From = shown$from_name, To = shown$to_name,
      "Support left" = shown$support
    )),
    if (nrow(plan) > most) {
      paragraph("collapse_edges() lists the remaining edges.")
    }
  )
}

critical_section <- function(facts) {
  if (!is.null(facts$critical)) {
    shown <- utils::head(facts$critical, facts$top)
    list(
      tag("h2", "The critical edges"),
      paragraph(
        "The loss of one edge alone lowers some node's core number for ",
        big_number(nrow(facts$critical)),
        " of ", counted(facts$network$edges, "edge"), ". The worst come first."
      ),
      html_table(list(
        From = shown$from_name, To = shown$to_name,
        "Nodes that fall" = shown$fallen
      ))
    )
  }
}

attack_section <- function(facts) {
  if (!is.null(facts$curve)) {
    best <- facts$curve[facts$curve$method == "best", ]
    worst <- best[which.min(best$remaining), ]
    list(
      tag("h2", "An attack on the innermost core"),
      paragraph(
        "The ", worst$k, "-core has ", counted(best$remaining[[1]], "node"),
        ". With ",
        counted(
          if (worst$fallen > 0) worst$budget else max(best$budget), "edge"
        ),
        " removed, the best plan found leaves ", big_number(worst$remaining),
        ". The other lines remove edges by degree, and at random."
      ),
      html_plot(
        plot_attack(facts$curve), "Nodes left against edges removed", 2.8
      )
    )
  }
}

reinforce_section <- function(facts) {
  added <- facts$added
  if (!is.null(added)) {
    list(tag("h2", "Edges to add"), if (nrow(added) == 0) {
      paragraph(
        "No edge was found that helps the influential nodes and changes no ",
        "core number."
      )
    } else {
      list(
        paragraph(
          "These help the influential nodes, and change no core number. You ",
          "can stop after any row. ",
          describe_gain(added, nrow(facts$influential))
        ),
        html_table(list(
          Step = added$step, From = added$from_name, To = added$to_name,
          Gain = added$gain
        ))
      )
    })
  }
}

glossary_section <- function(facts) {
  terms <- c(
    "Core number" = paste(
      "The k-core is the largest group of nodes in which each has at least k",
      "neighbours. A node's core number is the largest k whose core holds it.",
      "A node collapses when that number drops."
    ),
    "Core strength (CS)" = paste(
      "How many of its own supporting edges a node must lose to be sure to",
      "collapse."
    ),
    "Robustness (NR)" = paste(
      "The fewest edges, anywhere in the network, whose loss collapses the",
      "node. It can be far lower than core strength, because a node that falls",
      "weakens its neighbours, which may fall in turn."
    ),
    "Influence" = "How much the nodes of lower cores lean on a node."
  )
  settings <- facts$settings
  list(
    tag("h2", "What the words mean"),
    tag(
      "dl",
      lapply(
        names(terms),
        function(term) list(tag("dt", term), tag("dd", terms[[term]]))
      )
    ),
    tag("small", paragraph(
      "Made by kcollapse ", format(utils::packageVersion("kcollapse")),
      if (facts$given) " from a result of method \"" else " with method \"",
      facts$metrics$method,
      if (facts$given) "\"; all else with effort " else "\", effort ",
      settings$effort,
      ", seed ", as_label(settings$seed), " and influence variant \"",
      facts$variant, "\"."
    ))
  )
}
