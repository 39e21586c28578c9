"""Reads an edge list of numbered nodes into a SciPy CSR matrix, and prints its number of entries."""

import sys

import numpy as np
import scipy.sparse

links = np.loadtxt(sys.argv[1], dtype=np.int32)
nodes = links.max() + 1
ones = np.ones(len(links), dtype=np.int8)
print(scipy.sparse.csr_matrix((ones, (links[:, 0], links[:, 1])), shape=(nodes, nodes)).nnz)
