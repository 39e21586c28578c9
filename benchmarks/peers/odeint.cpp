// The Chua network with Boost.odeint's RK4: a flat state and compressed sparse rows.
#include <algorithm>
#include <boost/numeric/odeint.hpp>
#include <cmath>
#include <fstream>
#include <numeric>
#include <vector>

#include "protocol.hpp"

using State = std::vector<double>;

struct ChuaNetwork {
  static constexpr double alpha = 10, beta = 15, gamma = 0.0385, a = -1.27, b = -0.68, sigma = 2;
  std::vector<int> start, successors;

  void operator()(const State& s, State& ds, double) const {
    for (size_t i = 0; i + 1 < start.size(); i++) {
      double x = s[3 * i], y = s[3 * i + 1], z = s[3 * i + 2], sumX = 0, sumY = 0;
      for (int link = start[i]; link < start[i + 1]; link++) {
        sumX += s[3 * successors[link]];
        sumY += s[3 * successors[link] + 1];
      }
      double degree = start[i + 1] - start[i];
      ds[3 * i] = alpha * (y - x - b * x - (a - b) * std::clamp(x, -1.0, 1.0)) + sigma * (sumX - degree * x);
      ds[3 * i + 1] = x - y + z + sigma * (sumY - degree * y);
      ds[3 * i + 2] = -beta * y - gamma * z;
    }
  }
};

int main(int, char** argv) {
  int nodes = std::stoi(argv[2]);
  ChuaNetwork network;
  network.start.assign(nodes + 1, 0);
  std::ifstream edges(argv[1]);  // sorted by source
  for (int source, target; edges >> source >> target;) {
    network.start[source + 1]++;
    network.successors.push_back(target);
  }
  std::partial_sum(network.start.begin(), network.start.end(), network.start.begin());

  State state(3 * nodes);
  for (size_t i = 0; i < state.size(); i++) state[i] = 0.5 * std::sin(i);
  boost::numeric::odeint::runge_kutta4<State> stepper;
  auto advance = [&](int steps) {
    boost::numeric::odeint::integrate_n_steps(std::ref(stepper), std::cref(network), state, 0.0, dt, steps);
  };
  report(nodes, std::stod(argv[3]), advance,
         [&] { return std::inner_product(state.begin(), state.end(), state.begin(), 0.0); });
}
