// A simple undirected graph in compressed rows, from any edge list.
#ifndef KCOLLAPSE_KERNEL_GRAPH_H
#define KCOLLAPSE_KERNEL_GRAPH_H

#include <numeric>
#include <stdexcept>

#include "base/executor.h"
#include "base/random.h"

namespace kcollapse {

struct Graph {
  std::vector<Arc> offsets{0};
  std::vector<Node> heads;

  Node size() const { return static_cast<Node>(offsets.size() - 1); }
  std::size_t edge_count() const { return heads.size() / 2; }
  Span<Node> neighbours(Node v) const {
    return slice(heads, offsets[v], offsets[v + 1]);
  }
  Count degree(Node v) const { return count_of(neighbours(v)); }
};

struct Simplification {
  std::size_t loops = 0;
  std::size_t repeats = 0;
  // Depends on the simple graph alone, not on the order of the edge list.
  std::uint64_t fingerprint = 0;
};

namespace detail {

inline void drop_repeats(Graph &graph, Simplification &report,
                         const Executor &executor) {
  std::vector<Node> last_seen_from(graph.size(), kNoNode);
  std::uint64_t fingerprint = scramble(graph.size());
  Arc kept = 0;
  for (Node v = 0; v < graph.size(); ++v) {
    executor.check();
    const Span<Node> listed = graph.neighbours(v);
    graph.offsets[v] = kept;
    for (const Node w : listed) {
      if (last_seen_from[w] != v) {
        last_seen_from[w] = v;
        graph.heads[kept++] = w;
        fingerprint += scramble((std::uint64_t{v} << 32U) | w);
      }
    }
  }
  graph.offsets.back() = kept;
  report.repeats = (graph.heads.size() - kept) / 2;
  report.fingerprint = fingerprint;
  graph.heads.resize(kept);
}

} // namespace detail

// edge_at(i) gives the i-th of `edges` edges, with ends counted from 0.
template <typename EdgeAt>
Graph simple_graph(std::size_t nodes, std::size_t edges, const EdgeAt &edge_at,
                   Simplification &report, const Executor &executor) {
  if (nodes > kMaxSize || edges > kMaxSize) {
    throw std::length_error("too many nodes or edges for 32-bit indices");
  }
  Graph graph;
  graph.offsets.assign(nodes + 1, 0);
  for (std::size_t i = 0; i < edges; ++i) {
    executor.check_at(i);
    const Edge edge = edge_at(i);
    if (edge.from >= nodes || edge.to >= nodes) {
      throw std::out_of_range("an edge ends outside the graph");
    }
    if (edge.from == edge.to) {
      ++report.loops;
    } else {
      ++graph.offsets[edge.from];
      ++graph.offsets[edge.to];
    }
  }
  // Each offset starts at its row's end and walks back to the row's start.
  std::partial_sum(graph.offsets.begin(), graph.offsets.end(),
                   graph.offsets.begin());
  graph.heads.resize(graph.offsets.back());
  for (std::size_t i = 0; i < edges; ++i) {
    executor.check_at(i);
    const Edge edge = edge_at(i);
    if (edge.from != edge.to) {
      graph.heads[--graph.offsets[edge.from]] = edge.to;
      graph.heads[--graph.offsets[edge.to]] = edge.from;
    }
  }
  detail::drop_repeats(graph, report, executor);
  return graph;
}

} // namespace kcollapse

#endif
