#include <map>

#include "glue.h"
#include "questions/plans/baselines.h"
#include "questions/plans/planner.h"
#include "questions/profile/critical.h"

using kcollapse::Count;
using kcollapse::Edge;
using kcollapse::Executor;
using kcollapse::Network;
using kcollapse::Node;
using kcollapse::Request;

namespace {

// Parallel edges add up, and loops have no arc.
std::vector<double> arc_costs(const Network &network, const Rcpp::List &costs) {
  const Rcpp::NumericVector values = costs["cost"];
  const kcollapse::Edges edges =
      edges_for_ids(network, costs["from"], costs["to"]);
  std::vector<double> totals(network.graph().heads.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const Edge edge = edges[i];
    if (edge.from != edge.to) {
      totals.at(network.graph().arc_of(edge)) += values.at(i);
      totals.at(network.graph().arc_of({edge.to, edge.from})) += values.at(i);
    }
  }
  return totals;
}

// Each of the distinct `ids` must lie in the core of its level.
Request request_from(const Network &network, const Rcpp::List &goal) {
  Request request{network,
                  {},
                  Rcpp::as<std::string>(goal["remove"]) == "nodes",
                  Rcpp::as<double>(goal["budget"]),
                  {}};
  const Rcpp::IntegerVector ids = goal["ids"];
  const Rcpp::IntegerVector levels = goal["levels"];
  std::map<Count, kcollapse::Nodes, std::greater<>> targets;
  for (R_xlen_t i = 0; i < ids.size(); ++i) {
    const Node v = node_for_id(network, ids[i]);
    const Count level = levels.at(static_cast<std::size_t>(i));
    if (level < 1 || level > network.core(v)) {
      throw std::invalid_argument("a target lies outside its core");
    }
    targets[level].push_back(v);
  }
  if (targets.empty()) {
    throw std::invalid_argument("there is no target");
  }
  for (auto &[level, nodes] : targets) {
    std::sort(nodes.begin(), nodes.end());
    request.stages.push_back({level, std::move(nodes)});
  }
  return request;
}

} // namespace

// `costs` is empty, or has a `cost` for each vertex, or for each edge `from`
// `to`.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_plan(SEXP pointer, const Rcpp::List &goal,
                    const Rcpp::List &costs, const Rcpp::List &settings,
                    const Rcpp::Function &tick) {
  const Network &network = kcollapse::network_at(pointer);
  Request request = request_from(network, goal);
  if (costs.size() > 0 && request.removes_nodes) {
    const Rcpp::NumericVector values = costs["cost"];
    for (Node v = 0; v < network.size(); ++v) {
      request.costs.push_back(values.at(network.vertex_of(v)));
    }
  } else if (costs.size() > 0) {
    request.costs = arc_costs(network, costs);
  }
  const kcollapse::Options options = kcollapse::options_from(settings);
  kcollapse::JointPlan plan;
  kcollapse::drive(Rcpp::as<int>(settings["threads"]), tick,
                   [&](Executor &executor) {
                     plan = joint_plan(request, options, executor);
                   });
  using kcollapse::column_of;
  return Rcpp::List::create(
      Rcpp::_["from"] = column_of<INTSXP>(
          plan.steps, [&](Edge e) { return id_for_node(network, e.from); }),
      Rcpp::_["to"] = column_of<INTSXP>(
          plan.steps, [&](Edge e) { return id_for_node(network, e.to); }),
      Rcpp::_["cost"] = column_of<REALSXP>(
          plan.steps, [&](Edge e) { return request.cost_of(e); }),
      Rcpp::_["fallen"] = plan.fallen, Rcpp::_["lower_bound"] = plan.lower,
      Rcpp::_["optimal"] = plan.optimal,
      Rcpp::_["stuck"] = column_of<INTSXP>(
          plan.stuck, [&](Node v) { return id_for_node(network, v); }));
}

// [[Rcpp::export(rng = false)]]
std::vector<double> cpp_baseline(SEXP pointer, const Rcpp::List &goal,
                                 bool by_degree, const Rcpp::List &settings,
                                 const Rcpp::Function &tick) {
  const Request request = request_from(kcollapse::network_at(pointer), goal);
  const kcollapse::Options options = kcollapse::options_from(settings);
  std::vector<double> curve;
  kcollapse::drive(1, tick, [&](Executor &executor) {
    curve = baseline_curve(request, by_degree, options, executor);
  });
  return curve;
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_critical(SEXP pointer, int threads, const Rcpp::Function &tick) {
  using kcollapse::column_of;
  using kcollapse::CriticalEdge;
  const Network &network = kcollapse::network_at(pointer);
  std::vector<CriticalEdge> edges;
  kcollapse::drive(threads, tick, [&](Executor &executor) {
    edges = critical_edges(network, executor);
  });
  return Rcpp::List::create(
      Rcpp::_["from"] = column_of<INTSXP>(
          edges,
          [&](CriticalEdge e) { return id_for_node(network, e.edge.from); }),
      Rcpp::_["to"] = column_of<INTSXP>(
          edges,
          [&](CriticalEdge e) { return id_for_node(network, e.edge.to); }),
      Rcpp::_["fallen"] =
          column_of<INTSXP>(edges, [](CriticalEdge e) { return e.fallen; }));
}
