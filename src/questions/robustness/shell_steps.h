// The steps that close the gaps of one shell. Each reads the ledger and the
// regions, and writes only to its findings, so that several can run at once.
// `unit` is the work that a step may spend for each open node.
#ifndef KCOLLAPSE_QUESTIONS_ROBUSTNESS_SHELL_STEPS_H
#define KCOLLAPSE_QUESTIONS_ROBUSTNESS_SHELL_STEPS_H

#include "proofs/first_fall.h"
#include "questions/robustness/fronts.h"
#include "questions/robustness/node_search.h"

namespace kcollapse {

class ShellSteps {
public:
  // About 200 MB at the peak.
  static constexpr std::size_t kMostClusters = std::size_t{1} << 21U;

  ShellSteps(const Ledger &ledger, std::uint64_t seed, Executor &executor,
             std::size_t most_clusters = kMostClusters)
      : ledger_(ledger), seed_(seed), most_clusters_(most_clusters),
        executor_(executor) {}

  // One enumeration bounds every node. Returns the region's new floors.
  std::vector<Count> exhaust(Front &front, Work unit,
                             Findings &findings) const {
    if (unit * front.open.size() < front.exhaust_needs) {
      return {};
    }
    const Region &region = front.region;
    std::vector<Count> floors = region.floors;
    Clusters clusters(
        region, kNoNode, {unit * front.open.size(), most_clusters_},
        [&](Node v, Count cost, const Nodes &moves) {
          offer(region, v, cost, moves, findings);
          findings.raise(region.origin[v], cost);
        },
        executor_);
    while (clusters.exhausted() < front.most_useful && clusters.deepen()) {
      for (Node v = 0; v < region.size(); ++v) {
        if (!clusters.has_fallen(v)) {
          floors[v] = std::max(floors[v], clusters.exhausted() + 1);
        }
      }
    }
    front.exhaust_needs = clusters.needs();
    raise_to(front, floors, findings);
    return floors;
  }

  // Returns the region's new floors.
  std::vector<Count> bound_hubs(const Front &front, Work unit,
                                Findings &findings) const {
    Count lowest = front.most_useful;
    for (const Node v : front.open) {
      lowest = std::min(lowest, front.region.floors[v]);
    }
    std::vector<Count> floors =
        FirstFall(front.region, lowest, front.most_useful, executor_)
            .raise({unit * front.open.size(), most_clusters_});
    raise_to(front, floors, findings);
    return floors;
  }

  void prove_each(Front &front, Work unit, Findings &findings) const {
    if (unit * front.open.size() < front.proofs_need) {
      return;
    }
    std::atomic<Work> used{0};
    const Region &region = front.region;
    const LocalProof fresh(region, front.most_useful, executor_);
    PerThread<LocalProof> proofs(executor_);
    for_each_open(front, unit, [&](Node v, std::size_t thread) {
      LocalProof &proof = proofs.get(thread, fresh);
      const Work before = proof.work();
      const Verdict verdict = proof.prove(
          v, ledger_.upper(region.origin[v]) - 1, {unit, most_clusters_});
      used += proof.work() - before;
      if (!verdict.moves.empty()) {
        offer(region, v, verdict.cost, verdict.moves, findings);
      }
      findings.raise(region.origin[v], verdict.lower);
    });
    front.proofs_need = fresh.work() + used;
  }

  // Where the unit would not cover a few runs of a node's plan, the node gets
  // enough now and then, rather than too little each time.
  void search_each(const Front &front, Work unit, Findings &findings) const {
    PerThread<NodeSearch> searches(executor_);
    for_each_open(front, unit, [&](Node v, std::size_t thread) {
      const Node node = front.region.origin[v];
      Random random{seed_, node, unit, ledger_.gap()};
      const Work allowance =
          std::max({unit, kLeastSearch, kFewRuns * ledger_.entry(node).weight});
      if (random.next() % allowance < unit) {
        searches.get(thread, front.region, ledger_, findings, executor_)
            .improve(v, allowance, random);
      }
    });
  }

  // Pools the work of all the open nodes on a few: one long search for the
  // top hub, and shorter ones for others. It takes that to tip a large shell or
  // one of its communities, and the plan then serves all their nodes.
  void search_deep(const Front &front, Work unit, Findings &findings) const {
    const Work share = unit * front.open.size() / 5;
    Random random{seed_, front.region.origin[0], unit, ledger_.gap()};
    std::vector<std::pair<Node, Work>> tasks{{top_hub(front), 2 * share}};
    for (const std::size_t count : {8U, 32U, 128U}) {
      const Nodes hubs = some_hubs(front, count, random);
      for (const Node v : hubs) {
        tasks.emplace_back(v, share / hubs.size());
      }
    }
    const std::uint64_t key = random.next();
    PerThread<NodeSearch> searches(executor_);
    executor_.for_each(tasks.size(), 1, [&](std::size_t i, std::size_t thread) {
      searches.get(thread, front.region, ledger_, findings, executor_)
          .improve(tasks[i].first, tasks[i].second, {key, i});
    });
  }

private:
  static constexpr Work kLeastSearch = 32768;
  static constexpr Work kFewRuns = 32;

  template <typename Task>
  void for_each_open(const Front &front, Work unit, const Task &task) const {
    // Less work than this is not worth waking a thread for.
    const Work batch = Work{1} << 18U;
    executor_.for_each(front.open.size(), 1 + batch / (unit + 1024),
                       [&](std::size_t i, std::size_t thread) {
                         task(front.open[i], thread);
                       });
  }

  static void raise_to(const Front &front, const std::vector<Count> &floors,
                       Findings &findings) {
    for (const Node v : front.open) {
      findings.raise(front.region.origin[v], floors[v]);
    }
  }

  static void offer(const Region &region, Node v, Count cost,
                    const Nodes &moves, Findings &findings) {
    if (findings.would_improve(region.origin[v], cost)) {
      findings.offer(region.originals(moves),
                     {{region.origin[v], cost, moves.size()}});
    }
  }

  // The most that a plan could save a node.
  Count stake(const Front &front, Node v) const {
    return front.region.slacks[v] - ledger_.lower(front.region.origin[v]);
  }

  Node top_hub(const Front &front) const {
    return *std::max_element(
        front.open.begin(), front.open.end(),
        [&](Node a, Node b) { return stake(front, a) < stake(front, b); });
  }

  // A sample of the open nodes that favours high stakes. Each choice counts
  // against its neighbours, so that the sample reaches many communities.
  Nodes some_hubs(const Front &front, std::size_t count, Random &random) const {
    std::vector<double> appeal(front.region.size());
    for (const Node v : front.open) {
      appeal[v] = stake(front, v) * (1 + 2 * random.unit());
    }
    Nodes chosen;
    while (chosen.size() < std::min(count, front.open.size())) {
      chosen.push_back(*std::max_element(
          front.open.begin(), front.open.end(),
          [&](Node a, Node b) { return appeal[a] < appeal[b]; }));
      appeal[chosen.back()] = -1;
      for (const Node w : front.region.neighbours()[chosen.back()]) {
        appeal[w] *= 0.7;
      }
    }
    return chosen;
  }

  const Ledger &ledger_;
  std::uint64_t seed_;
  std::size_t most_clusters_;
  Executor &executor_;
};

} // namespace kcollapse

#endif
