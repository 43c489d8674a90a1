// The cheapest known plans against each target, kept true as edges are added.
// An edge raises a robustness by 1 at most, and only if it breaks all of these
// plans, so only such targets are solved again.
#ifndef KCOLLAPSE_QUESTIONS_REINFORCE_DEFENCE_H
#define KCOLLAPSE_QUESTIONS_REINFORCE_DEFENCE_H

#include <map>

#include "questions/robustness/solve.h"

namespace kcollapse {

struct Threat {
  Edges edges;
  // The nodes at which one more edge would break it, as far as they were tried.
  Nodes weak;
};

struct Ward {
  Node node;
  Count lower;
  // All of one length.
  std::vector<Threat> threats;
  // Whether any of its plans has felled a node of a higher core.
  bool climbs = false;

  Count upper() const { return count_of(threats.front().edges); }
};

// A plan for a ward whose known ones an edge breaks.
struct Reply {
  std::size_t ward;
  Count lower;
  Edges edges;
};

class Defence {
public:
  // The nodes must be sorted, and none isolated.
  Defence(Network network, const Nodes &nodes, const Answers &answers,
          std::uint64_t seed, Executor &executor)
      : network_(std::move(network)), seed_(seed), executor_(executor) {
    std::vector<Reply> first;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      wards_.push_back({nodes[i], answers.lower_bound[i], {}});
      first.push_back({i, answers.lower_bound[i], answers.edges[i]});
    }
    remember(first);
  }

  const Network &network() const { return network_; }
  const std::vector<Ward> &wards() const { return wards_; }

  // What the wards would need with the edge added, at some effort.
  // Only those in `suspects` are looked at. Threads may call this at once.
  std::vector<Reply> replies(Edge edge,
                             const std::vector<std::size_t> &suspects,
                             double effort) const {
    const Network stronger = network_.with_edge(edge);
    std::vector<Reply> found;
    for (const auto &[k, group] : by_level(suspects)) {
      const Level level(stronger, k);
      Cascade cascade(level.scope());
      Ledger ledger(level.shell());
      const std::size_t first = found.size();
      for (const std::size_t i : group) {
        const Ward &ward = wards_[i];
        if (std::none_of(ward.threats.begin(), ward.threats.end(),
                         [&](const Threat &threat) {
                           return works(cascade, threat.edges, ward.node);
                         })) {
          Edges edges = ward.threats.front().edges;
          edges.push_back(edge);
          ledger.enter(ward.node, {std::move(edges)});
          ledger.raise(ward.node, ward.lower + static_cast<Count>(k == 1));
          found.push_back({i, 0, {}});
        }
      }
      close_gaps(level, ledger, {effort, seed_}, executor_);
      for (std::size_t i = first; i < found.size(); ++i) {
        const Node v = wards_[found[i].ward].node;
        found[i] = {found[i].ward, ledger.lower(v), ledger.entry(v).edges};
      }
    }
    return found;
  }

  // Keeps the replies to an edge that are no dearer without it. Returns the
  // edge's gain.
  Count learn(Edge edge, std::vector<Reply> found) {
    const auto is_gain = [&](const Reply &reply) {
      return count_of(reply.edges) > wards_[reply.ward].upper();
    };
    const auto gain =
        static_cast<Count>(std::count_if(found.begin(), found.end(), is_gain));
    found.erase(std::remove_if(found.begin(), found.end(), is_gain),
                found.end());
    for (Reply &reply : found) {
      Edges &edges = reply.edges;
      edges.erase(std::remove_if(edges.begin(), edges.end(),
                                 [&](Edge e) {
                                   return std::minmax(e.from, e.to) ==
                                          std::minmax(edge.from, edge.to);
                                 }),
                  edges.end());
    }
    remember(found);
    return gain;
  }

  // Returns the wards whose robustness rose.
  std::vector<std::size_t> add(Edge edge, double effort) {
    Network stronger = network_.with_edge(edge);
    const std::vector<std::size_t> suspects = near(edge);
    std::vector<std::vector<Threat>> left(wards_.size());
    for_each_ward(stronger, suspects, [&](Cascade &cascade, std::size_t i) {
      const Ward &ward = wards_[i];
      std::copy_if(ward.threats.begin(), ward.threats.end(),
                   std::back_inserter(left[i]), [&](const Threat &threat) {
                     return works(cascade, threat.edges, ward.node);
                   });
    });
    std::vector<std::size_t> disturbed;
    std::copy_if(suspects.begin(), suspects.end(),
                 std::back_inserter(disturbed),
                 [&](std::size_t i) { return left[i].empty(); });
    const std::vector<Reply> found = replies(edge, disturbed, effort);
    std::vector<std::size_t> risen;
    for (const Reply &reply : found) {
      if (count_of(reply.edges) > wards_[reply.ward].upper()) {
        risen.push_back(reply.ward);
      }
      wards_[reply.ward].lower = reply.lower;
    }
    for (const std::size_t i : suspects) {
      wards_[i].threats = std::move(left[i]);
    }
    network_ = std::move(stronger);
    remember(found);
    return risen;
  }

private:
  static constexpr std::size_t kMostThreats = 6;

  // The wards of the edge's own core, and those of lower ones whose plans reach
  // up to it.
  std::vector<std::size_t> near(Edge edge) const {
    const Count k = network_.core(std::max(edge.from, edge.to));
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < wards_.size(); ++i) {
      const Count core = network_.core(wards_[i].node);
      if (core == k || (core < k && wards_[i].climbs)) {
        found.push_back(i);
      }
    }
    return found;
  }

  std::map<Count, std::vector<std::size_t>>
  by_level(const std::vector<std::size_t> &some) const {
    std::map<Count, std::vector<std::size_t>> groups;
    for (const std::size_t i : some) {
      groups[network_.core(wards_[i].node)].push_back(i);
    }
    return groups;
  }

  template <typename Visit>
  void for_each_ward(const Network &network,
                     const std::vector<std::size_t> &some,
                     const Visit &visit) const {
    for (const auto &group : by_level(some)) {
      const Level level(network, group.first);
      PerThread<Cascade> cascades(executor_);
      executor_.for_each(
          group.second.size(), 16, [&](std::size_t i, std::size_t thread) {
            visit(cascades.get(thread, level.scope()), group.second[i]);
          });
    }
  }

  void replay(Cascade &cascade, const Edges &edges, Node target) const {
    executor_.check();
    for (std::size_t i = 0; i < edges.size() && cascade.standing(target); ++i) {
      cascade.cut(edges[i], target);
    }
  }

  bool works(Cascade &cascade, const Edges &edges, Node target) const {
    replay(cascade, edges, target);
    const bool fell = !cascade.standing(target);
    cascade.reset();
    return fell;
  }

  // Gives each node that falls one more edge, in turn: the ends of the plan's
  // edges first.
  Threat studied(Cascade &cascade, const Reply &reply) {
    const Node target = wards_[reply.ward].node;
    Nodes tried{target};
    replay(cascade, reply.edges, target);
    for (const Edge edge : reply.edges) {
      tried.push_back(cascade.standing(edge.from) ? edge.to : edge.from);
    }
    for (const Node v : cascade.fallen()) {
      tried.push_back(v);
      wards_[reply.ward].climbs |= network_.core(v) > network_.core(target);
    }
    cascade.reset();
    Threat threat{reply.edges, {}};
    const Work end = cascade.work() + 50000;
    for (std::size_t i = 0; i < tried.size() && i < 256 && cascade.work() < end;
         ++i) {
      if (std::count(&tried[0], &tried[i], tried[i]) == 0) {
        cascade.pay(tried[i], -1);
        if (!works(cascade, reply.edges, target)) {
          threat.weak.push_back(tried[i]);
        }
      }
    }
    return threat;
  }

  void remember(const std::vector<Reply> &found) {
    std::map<std::size_t, const Reply *> reply_to;
    std::vector<std::size_t> some;
    for (const Reply &reply : found) {
      reply_to[reply.ward] = &reply;
      some.push_back(reply.ward);
    }
    for_each_ward(network_, some, [&](Cascade &cascade, std::size_t i) {
      const Reply &reply = *reply_to.at(i);
      std::vector<Threat> &threats = wards_[i].threats;
      if (!threats.empty() &&
          reply.edges.size() < threats.front().edges.size()) {
        threats.clear();
      }
      if (threats.size() == kMostThreats) {
        threats.erase(threats.begin());
      }
      if (threats.empty() ||
          reply.edges.size() == threats.front().edges.size()) {
        threats.push_back(studied(cascade, reply));
      }
    });
  }

  Network network_;
  std::uint64_t seed_;
  Executor &executor_;
  std::vector<Ward> wards_;
};

} // namespace kcollapse

#endif
