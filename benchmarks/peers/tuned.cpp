// The Chua network in hand-tuned C++: rows sorted by degree, x and y in one 128-bit load, RK4's stages fused.
#include <cmath>
#include <fstream>
#include <numeric>
#include <string>
#include <vector>

#include "protocol.hpp"

typedef double Pair __attribute__((vector_size(16)));

int main(int, char** argv) {
  int n = std::stoi(argv[2]);
  std::vector<std::pair<int, int>> links;
  std::ifstream edges(argv[1]);
  for (int u, v; edges >> u >> v;) links.push_back({u, v});
  std::vector<int> degree(n), order(n), place(n), start(n + 1), to;
  for (auto [u, v] : links) degree[u]++;
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return degree[a] < degree[b]; });
  for (int i = 0; i < n; i++) place[order[i]] = i, start[i + 1] = start[i] + degree[order[i]];
  for (auto& [u, v] : links) u = place[u], v = place[v];
  std::sort(links.begin(), links.end());
  for (auto [u, v] : links) to.push_back(v);

  std::vector<Pair> xy(n), a(n), b(n), sum(n);
  std::vector<double> z(n), zs(n), zsum(n);
  for (int i = 0; i < n; i++) {
    xy[i] = a[i] = Pair{0.5 * std::sin(3 * order[i]), 0.5 * std::sin(3 * order[i] + 1)};
    z[i] = zs[i] = 0.5 * std::sin(3 * order[i] + 2);
  }
  auto stage = [&](const Pair* in, Pair* out, auto number) {
    constexpr int s = number;
    for (int i = 0; i < n; i++) {
      Pair p = {0, 0}, q = {0, 0};
      int e = start[i], end = start[i + 1];
      for (; e + 1 < end; e += 2) p += in[to[e]], q += in[to[e + 1]];
      if (e < end) p += in[to[e]];
      double x = in[i][0], y = in[i][1], w = zs[i];
      Pair own = {10 * (y - 0.32 * x + 0.59 * std::min(1., std::max(-1., x))), x - y + w};
      Pair d = own + 2 * (p + q - double(end - start[i]) * in[i]);
      double dz = -15 * y - 0.0385 * w, reach = s == 2 ? dt : dt / 2;
      if (s == 0) sum[i] = d, zsum[i] = dz;
      else if (s < 3) sum[i] += 2 * d, zsum[i] += 2 * dz;
      if (s < 3) out[i] = xy[i] + reach * d, zs[i] = z[i] + reach * dz;
      else out[i] = xy[i] += dt / 6 * (sum[i] + d), zs[i] = z[i] += dt / 6 * (zsum[i] + dz);
    }
  };
  auto advance = [&](int steps) {
    for (int step = 0; step < steps; step++) {
      stage(a.data(), b.data(), std::integral_constant<int, 0>());
      stage(b.data(), a.data(), std::integral_constant<int, 1>());
      stage(a.data(), b.data(), std::integral_constant<int, 2>());
      stage(b.data(), a.data(), std::integral_constant<int, 3>());
    }
  };
  report(n, std::stod(argv[3]), advance, [&] {
    double squares = 0;
    for (int i = 0; i < n; i++) squares += xy[i][0] * xy[i][0] + xy[i][1] * xy[i][1] + z[i] * z[i];
    return squares;
  });
}
