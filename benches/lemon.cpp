// A minimum flow with LEMON: Circulation finds a feasible flow, then Preflow sends as much as it can back.
// Reads "nodes arcs huge" and a line "tail head lower capacity" for each arc; the source is the first node and the
// sink the last. Prints the minimum, and the seconds spent in the two run() calls.

#include <lemon/circulation.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <iostream>

using Graph = lemon::SmartDigraph;
using Amounts = Graph::ArcMap<long long>;

template <class Solver>
double timed(Solver& solver) {
  const auto started = std::chrono::steady_clock::now();
  solver.run();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
}

int main() {
  int nodes = 0, arcs = 0;
  long long huge = 0;
  std::cin >> nodes >> arcs >> huge;
  Graph graph, residual;
  Amounts lower(graph), upper(graph), room(residual);
  const auto join = [](Graph& within, int tail, int head) {
    return within.addArc(Graph::nodeFromId(tail), Graph::nodeFromId(head));
  };
  for (int node = 0; node <= nodes; ++node) {
    graph.addNode();
    residual.addNode();
  }
  for (int index = 0; index < arcs; ++index) {
    int tail = 0, head = 0;
    std::cin >> tail >> head;
    const Graph::Arc arc = join(graph, tail, head);
    std::cin >> lower[arc] >> upper[arc];
  }
  const Graph::Arc back = join(graph, nodes - 1, 0);
  lower[back] = 0;
  upper[back] = huge;

  const Graph::NodeMap<long long> supply(graph, 0);
  lemon::Circulation<Graph, Amounts, Amounts, Graph::NodeMap<long long>> circulation(graph, lower, upper, supply);
  double seconds = timed(circulation);

  const auto offer = [&](int tail, int head, long long amount) {
    if (amount > 0) {
      const Graph::Arc arc = join(residual, tail, head);
      room[arc] = amount;
    }
  };
  for (int index = 0; index < arcs; ++index) {
    const Graph::Arc arc = Graph::arcFromId(index);
    const int tail = Graph::id(graph.source(arc)), head = Graph::id(graph.target(arc));
    offer(tail, head, upper[arc] - circulation.flow(arc));
    offer(head, tail, circulation.flow(arc) - lower[arc]);
  }
  offer(nodes, nodes - 1, circulation.flow(back));  // The value may not fall below 0.
  lemon::Preflow<Graph, Amounts> preflow(residual, room, Graph::nodeFromId(nodes), Graph::nodeFromId(0));
  seconds += timed(preflow);
  std::cout << circulation.flow(back) - preflow.flowValue() << ' ' << seconds << '\n';
}
