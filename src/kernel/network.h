// A graph renumbered by falling core number, with sorted adjacency lists. The
// k-core is then a prefix of the nodes and of every list, and a shell is a
// range of both. Everything past the glue speaks in these numbers.
#ifndef KCOLLAPSE_KERNEL_NETWORK_H
#define KCOLLAPSE_KERNEL_NETWORK_H

#include "kernel/decomposition.h"

namespace kcollapse {

// The nodes of one core number.
struct Shell {
  Count level;
  Node first;
  Node last;

  Node size() const { return last - first; }
  bool holds(Node v) const { return v >= first && v < last; }
};

class Network {
public:
  Network(const Graph &input, const Executor &executor) {
    rank_by_core(core_numbers(input, executor));
    sort_lists(input, executor);
  }

  const Graph &graph() const { return graph_; }
  Node size() const { return graph_.size(); }
  Node node_of(Node vertex) const { return node_of_[vertex]; }
  Node vertex_of(Node v) const { return vertex_of_[v]; }

  Count core(Node v) const { return core_[v]; }
  Count top_level() const { return count_of(core_size_) - 2; }
  Shell shell(Count level) const {
    const auto k = static_cast<std::size_t>(level);
    return {level, core_size_[k + 1], core_size_[k]};
  }

  // The neighbours in v's own core, highest cores first.
  Span<Node> supporters(Node v) const {
    return slice(graph_.heads, graph_.offsets[v], peer_arcs_[v].last);
  }
  // The neighbours in v's own shell.
  Span<Node> peers(Node v) const {
    return slice(graph_.heads, peer_arcs_[v].first, peer_arcs_[v].last);
  }
  // Where `to` stands, or would stand, in the list of `from`.
  Arc arc_of(Edge edge) const {
    const Span<Node> list = graph_.neighbours(edge.from);
    return static_cast<Arc>(
        std::lower_bound(list.begin(), list.end(), edge.to) -
        graph_.heads.data());
  }
  Count strength(Node v) const { return strength_[v]; }
  bool is_corona(Node v) const { return strength_[v] == 1 && core_[v] > 0; }

  const std::vector<ArcRange> &peer_arcs() const { return peer_arcs_; }
  const std::vector<Count> &strengths() const { return strength_; }

  // A copy with one more edge, which must be new and change no core number.
  Network with_edge(Edge edge) const {
    Network copy(*this);
    copy.add_arc(edge.from, edge.to);
    copy.add_arc(edge.to, edge.from);
    return copy;
  }

private:
  void add_arc(Node from, Node to) {
    graph_.heads.insert(graph_.heads.begin() + arc_of({from, to}), to);
    for (Node v = from + 1; v < size(); ++v) {
      ++graph_.offsets[v];
      ++peer_arcs_[v].first;
      ++peer_arcs_[v].last;
    }
    ++graph_.offsets.back();
    peer_arcs_[from].first += static_cast<Arc>(core_[to] > core_[from]);
    peer_arcs_[from].last += static_cast<Arc>(core_[to] >= core_[from]);
    strength_[from] += static_cast<Count>(core_[to] >= core_[from]);
  }

  void rank_by_core(const std::vector<Count> &cores) {
    const Count top =
        cores.empty() ? 0 : *std::max_element(cores.begin(), cores.end());
    core_size_.assign(static_cast<std::size_t>(top) + 2, 0);
    for (const Count core : cores) {
      ++core_size_[static_cast<std::size_t>(core)];
    }
    std::partial_sum(core_size_.rbegin(), core_size_.rend(),
                     core_size_.rbegin());
    std::vector<Node> next(core_size_.begin() + 1, core_size_.end());
    node_of_.resize(cores.size());
    vertex_of_.resize(cores.size());
    core_.resize(cores.size());
    for (Node vertex = 0; vertex < cores.size(); ++vertex) {
      const Node v = next[static_cast<std::size_t>(cores[vertex])]++;
      node_of_[vertex] = v;
      vertex_of_[v] = vertex;
      core_[v] = cores[vertex];
    }
  }

  // Appending each node in turn to its neighbours' lists sorts them all, and
  // the write positions before and after a shell's turn delimit its peers.
  void sort_lists(const Graph &input, const Executor &executor) {
    graph_.offsets.resize(input.offsets.size());
    graph_.heads.resize(input.heads.size());
    peer_arcs_.resize(input.size());
    strength_.resize(input.size());
    std::vector<Arc> position(input.size());
    for (Node v = 0; v < size(); ++v) {
      position[vertex_of_[v]] = graph_.offsets[v];
      graph_.offsets[v + 1] =
          graph_.offsets[v] + static_cast<Arc>(input.degree(vertex_of_[v]));
    }
    for (Count level = top_level(); level >= 0; --level) {
      const Shell range = shell(level);
      for (Node v = range.first; v < range.last; ++v) {
        peer_arcs_[v].first = position[vertex_of_[v]];
      }
      for (Node v = range.first; v < range.last; ++v) {
        executor.check();
        for (const Node vertex : input.neighbours(vertex_of_[v])) {
          graph_.heads[position[vertex]++] = v;
        }
      }
      for (Node v = range.first; v < range.last; ++v) {
        peer_arcs_[v].last = position[vertex_of_[v]];
        strength_[v] = count_of(supporters(v)) - level + 1;
      }
    }
  }

  Graph graph_;
  std::vector<Node> node_of_;
  std::vector<Node> vertex_of_;
  std::vector<Count> core_;
  std::vector<Node> core_size_;
  std::vector<ArcRange> peer_arcs_;
  std::vector<Count> strength_;
};

} // namespace kcollapse

#endif
