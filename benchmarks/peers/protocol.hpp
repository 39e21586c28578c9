// What the C++ peers share. Usage: PEER EDGES NODES SECONDS, with the edges sorted by source.
// A peer prints a checksum of its state after ten steps, then ns per node and step for each round.
#include <algorithm>
#include <chrono>
#include <cstdio>

constexpr double dt = 0.005;

template <class Advance, class SumOfSquares>
void report(int nodes, double budget, Advance advance, SumOfSquares sumOfSquares) {
  advance(10);
  std::printf("%.17g\n", sumOfSquares());
  int steps = std::max(1, 3'000'000 / nodes);
  for (double spent = 0; spent < budget;) {
    auto begin = std::chrono::steady_clock::now();
    advance(steps);
    double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - begin).count();
    std::printf("%g\n", seconds * 1e9 / steps / nodes);
    spent += seconds;
  }
}
