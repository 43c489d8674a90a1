// The cheapest known plans against each target, kept true as edges are added.
// An edge raises a robustness by 1 at most, and only if it breaks all of these
// plans, so only such targets are solved again.
#ifndef KCOLLAPSE_QUESTIONS_REINFORCE_DEFENCE_H
#define KCOLLAPSE_QUESTIONS_REINFORCE_DEFENCE_H

#include <map>

#include "questions/reinforce/pairs.h"

namespace kcollapse {

struct KnownPlan {
  Edges edges;
  // The nodes at which one more edge would break it, as far as they were tried.
  Nodes weak;
};

struct Defended {
  Node node;
  Count lower;
  // All of one length.
  std::vector<KnownPlan> plans;
  // Whether any of its plans has felled a node of a higher core.
  bool climbs = false;

  Count upper() const { return count_of(plans.front().edges); }
};

// A plan for a target whose known ones an edge breaks.
struct Reply {
  std::size_t target;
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
      targets_.push_back({nodes[i], answers.lower_bound[i], {}});
      first.push_back({i, answers.lower_bound[i], answers.edges[i]});
    }
    remember(first);
  }

  const Network &network() const { return network_; }
  const std::vector<Defended> &targets() const { return targets_; }

  // The targets of the edge's own core, and those of lower ones whose plans
  // reach up to it.
  std::vector<std::size_t> near(Edge edge) const {
    const Count k = network_.core(std::max(edge.from, edge.to));
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < targets_.size(); ++i) {
      const Count core = network_.core(targets_[i].node);
      if (core == k || (core < k && targets_[i].climbs)) {
        found.push_back(i);
      }
    }
    return found;
  }

  // What the targets would need with the edge added, at some effort. Only the
  // `suspects` are looked at. Threads may call this at once.
  std::vector<Reply> replies(Edge edge,
                             const std::vector<std::size_t> &suspects,
                             double effort) const {
    const Network stronger = network_.with_edges({edge});
    std::vector<std::uint8_t> is_broken(targets_.size());
    for_each_target(stronger, suspects, [&](Cascade &cascade, std::size_t i) {
      const Defended &target = targets_[i];
      is_broken[i] = static_cast<std::uint8_t>(std::none_of(
          target.plans.begin(), target.plans.end(), [&](const KnownPlan &plan) {
            return works(cascade, plan.edges, target.node);
          }));
    });
    std::vector<std::size_t> broken;
    std::copy_if(suspects.begin(), suspects.end(), std::back_inserter(broken),
                 [&](std::size_t i) { return is_broken[i] != 0; });
    return solve_again(stronger, edge, broken, effort);
  }

  // Keeps the replies to an edge that are no dearer without it. Returns the
  // edge's gain.
  Count learn(Edge edge, std::vector<Reply> found) {
    const auto is_gain = [&](const Reply &reply) {
      return count_of(reply.edges) > targets_[reply.target].upper();
    };
    const auto gain =
        static_cast<Count>(std::count_if(found.begin(), found.end(), is_gain));
    found.erase(std::remove_if(found.begin(), found.end(), is_gain),
                found.end());
    for (Reply &reply : found) {
      Edges &edges = reply.edges;
      edges.erase(
          std::remove_if(edges.begin(), edges.end(),
                         [&](Edge e) { return key_of(e) == key_of(edge); }),
          edges.end());
    }
    remember(found);
    return gain;
  }

  void add(Edge edge, double effort) {
    Network stronger = network_.with_edges({edge});
    const std::vector<std::size_t> suspects = near(edge);
    std::vector<std::vector<KnownPlan>> left(targets_.size());
    for_each_target(stronger, suspects, [&](Cascade &cascade, std::size_t i) {
      const Defended &defended = targets_[i];
      std::copy_if(defended.plans.begin(), defended.plans.end(),
                   std::back_inserter(left[i]), [&](const KnownPlan &plan) {
                     return works(cascade, plan.edges, defended.node);
                   });
    });
    std::vector<std::size_t> disturbed;
    std::copy_if(suspects.begin(), suspects.end(),
                 std::back_inserter(disturbed),
                 [&](std::size_t i) { return left[i].empty(); });
    const std::vector<Reply> found =
        solve_again(stronger, edge, disturbed, effort);
    for (const Reply &reply : found) {
      targets_[reply.target].lower = reply.lower;
    }
    for (const std::size_t i : suspects) {
      targets_[i].plans = std::move(left[i]);
    }
    network_ = std::move(stronger);
    remember(found);
  }

private:
  // For targets whose known plans the edge all breaks. One of those still works
  // if it removes that edge too.
  std::vector<Reply> solve_again(const Network &stronger, Edge edge,
                                 const std::vector<std::size_t> &broken,
                                 double effort) const {
    std::vector<Reply> found;
    for (const auto &[k, group] : by_level(broken)) {
      const Level level(stronger, k);
      Ledger ledger(level.shell());
      for (const std::size_t i : group) {
        const Defended &target = targets_[i];
        Edges edges = target.plans.front().edges;
        edges.push_back(edge);
        ledger.enter(target.node, {std::move(edges)});
        ledger.raise(target.node, target.lower + static_cast<Count>(k == 1));
      }
      close_gaps(level, ledger, {effort, seed_}, executor_);
      for (const std::size_t i : group) {
        const Node v = targets_[i].node;
        found.push_back({i, ledger.lower(v), ledger.entry(v).edges});
      }
    }
    return found;
  }

  std::map<Count, std::vector<std::size_t>>
  by_level(const std::vector<std::size_t> &some) const {
    std::map<Count, std::vector<std::size_t>> groups;
    for (const std::size_t i : some) {
      groups[network_.core(targets_[i].node)].push_back(i);
    }
    return groups;
  }

  template <typename Visit>
  void for_each_target(const Network &network,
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
  KnownPlan studied(Cascade &cascade, const Reply &reply) {
    const Node target = targets_[reply.target].node;
    Nodes tried{target};
    replay(cascade, reply.edges, target);
    for (const Edge edge : reply.edges) {
      tried.push_back(cascade.standing(edge.from) ? edge.to : edge.from);
    }
    for (const Node v : cascade.fallen()) {
      tried.push_back(v);
      targets_[reply.target].climbs |= network_.core(v) > network_.core(target);
    }
    cascade.reset();
    KnownPlan plan{reply.edges, {}};
    const Work end = cascade.work() + tuning::kProbingWork;
    for (std::size_t i = 0;
         i < tried.size() && i < tuning::kMostProbes && cascade.work() < end;
         ++i) {
      if (std::count(&tried[0], &tried[i], tried[i]) == 0) {
        cascade.pay(tried[i], -1);
        if (!works(cascade, reply.edges, target)) {
          plan.weak.push_back(tried[i]);
        }
      }
    }
    return plan;
  }

  void remember(const std::vector<Reply> &found) {
    std::map<std::size_t, const Reply *> reply_to;
    std::vector<std::size_t> some;
    for (const Reply &reply : found) {
      reply_to[reply.target] = &reply;
      some.push_back(reply.target);
    }
    for_each_target(network_, some, [&](Cascade &cascade, std::size_t i) {
      const Reply &reply = *reply_to.at(i);
      std::vector<KnownPlan> &plans = targets_[i].plans;
      if (!plans.empty() && reply.edges.size() < plans.front().edges.size()) {
        plans.clear();
      }
      if (plans.size() == tuning::kMostKnownPlans) {
        plans.erase(plans.begin());
      }
      if (plans.empty() || reply.edges.size() == plans.front().edges.size()) {
        plans.push_back(studied(cascade, reply));
      }
    });
  }

  Network network_;
  std::uint64_t seed_;
  Executor &executor_;
  std::vector<Defended> targets_;
};

} // namespace kcollapse

#endif
