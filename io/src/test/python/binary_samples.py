"""Writes the files in resources/binary with NumPy, SciPy, h5py and openpyxl. Run it in that folder."""

import bz2
import datetime
import io
import zipfile
from typing import Any

import h5py
import numpy as np
import openpyxl
import scipy.io
import scipy.sparse

# Asymmetric, and with labels out of their natural order, so that a transpose or a sort shows.
WEIGHTS = np.array([[0, 3, 0, 1], [0, 0, 2, 0], [5, 0, 0, 0], [0, 0, 4, 0]], dtype=float)
LENGTHS = WEIGHTS * 10
LABELS = ["rV1", "lV1", "Área 2", "amyg"]
CENTRES = np.array([[0.5, 1, 2], [3, 4, 5], [6, 7, 8], [9, 10, 11]])
GROUPS = np.array([2, 1, 1, 2])


def numpy_files() -> None:
    np.save("bare.npy", WEIGHTS)
    types = "i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8 c8 c16 f16".split()
    arrays = {e + t + o: WEIGHTS.astype(e + t, order=o) for t in types for e in "<>" for o in ("C", "F")}
    np.savez_compressed("types.npz", truth=WEIGHTS > 0, slice=WEIGHTS[None], **arrays)
    np.savez("full.npz", weights=WEIGHTS, lengths=LENGTHS, labels=LABELS, centres=CENTRES, groups=GROUPS, atlas="x")
    np.savez_compressed(
        "odd.npz",
        negative=WEIGHTS - 7 * (WEIGHTS == 2),
        gap=np.where(WEIGHTS == 2, np.nan, WEIGHTS),
        infinite=np.where(WEIGHTS == 2, np.inf, WEIGHTS),
        diagonal=WEIGHTS + np.diag([np.inf, np.nan, -1, 0]),
        stack=np.zeros((2, 4, 4)),
        edges=np.array([[1, 2], [2, 3], [3, 1]]),
        labels=np.array(LABELS, dtype=object),
    )
    for form in ["csr", "csc", "coo", "dia"]:
        scipy.sparse.save_npz(form, scipy.sparse.coo_matrix(WEIGHTS).asformat(form))
    scipy.sparse.save_npz("bsr", scipy.sparse.bsr_matrix(WEIGHTS, blocksize=(2, 2)))


def matlab_5_files() -> None:
    cells = np.array(LABELS, dtype=object)
    scipy.io.savemat("full.mat", dict(weights=WEIGHTS, lengths=LENGTHS, labels=cells, centres=CENTRES.T, groups=GROUPS))
    sparse = scipy.sparse.csc_matrix(WEIGHTS)
    kinds = dict(small=WEIGHTS.astype("u1"), single=WEIGHTS.astype("f4"), sparse=sparse, truth=WEIGHTS > 0)
    subject = dict(age=31, sc=WEIGHTS, names=np.array(LABELS))
    scipy.io.savemat("kinds.mat", dict(kinds, sparse_truth=sparse > 0, subject=subject), do_compression=True)
    scipy.io.savemat("version4.mat", dict(weights=WEIGHTS), format="4")


def store(group: Any, name: str, array: Any, kind: str, **options: Any) -> Any:
    data = group.create_dataset(name, data=np.atleast_2d(array).T, **options)
    data.attrs["MATLAB_class"] = np.bytes_(kind)
    return data


def matlab_73_file() -> None:
    with h5py.File("version73.mat", "w", userblock_size=512) as file:
        store(file, "weights", WEIGHTS, "double", compression="gzip", chunks=(3, 3))
        store(file, "small", WEIGHTS.astype("u1"), "uint8")
        store(file, "truth", (WEIGHTS > 0).astype("u1"), "logical")
        refs = file.create_group("#refs#")
        cells = [store(refs, str(i), np.array(list(map(ord, text)), "u2"), "char").ref for i, text in enumerate(LABELS)]
        store(file, "labels", np.array(cells, dtype=h5py.ref_dtype), "cell")
        columns, sparse = scipy.sparse.csc_matrix(WEIGHTS), file.create_group("sparse")
        sparse.attrs.update(MATLAB_class=np.bytes_("double"), MATLAB_sparse=np.uint64(4))
        sparse.update(data=columns.data, ir=columns.indices.astype("u8"), jc=columns.indptr.astype("u8"))
    with open("version73.mat", "r+b") as raw:
        raw.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def text(array: Any) -> bytes:
    out = io.BytesIO()
    np.savetxt(out, array)
    return out.getvalue()


def virtual_brain_file() -> None:
    centres = "".join(f"{name} {x} {y} {z} None\n" for name, (x, y, z) in zip(LABELS, CENTRES))
    with zipfile.ZipFile("full.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("__MACOSX/brain/._weights.txt", b"\0\5\26\7")
        archive.writestr("brain/weights.txt", text(WEIGHTS))
        archive.writestr("brain/tract_lengths.txt.bz2", bz2.compress(text(LENGTHS)))
        archive.writestr("brain/centres.txt", centres)


def workbook(name: str, **sheets: list[list[Any]]) -> None:
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(name)


def excel_files() -> None:
    def matrix(values: Any) -> list[list[Any]]:
        return [[None, *LABELS]] + [[name, *(value or None for value in row)] for name, row in zip(LABELS, values)]

    edges = [[LABELS[i], LABELS[j], WEIGHTS[i, j]] for i, j in zip(*WEIGHTS.nonzero())]
    workbook("edges.xlsx", notes=[["About these data"]], links=[["source", "target", "weight"], *edges])
    workbook(
        "full.xlsx",
        weights=[["A title"], [], *([None, *row] for row in matrix(WEIGHTS))],
        lengths=matrix(LENGTHS),
        centres=[["node", "x", "y", "z"], *([name, *place] for name, place in zip(LABELS, CENTRES))],
        groups=[["group"], *([int(group)] for group in GROUPS)],
        labels=[[name] for name in LABELS],
        params=[["node", "alpha"], ["lV1", 1.234]],
    )
    workbook(
        "odd.xlsx",
        dates=[["source", "target"], ["TP53", datetime.date(2021, 9, 2)]],
        formula=[["source", "target", "weight"], ["a", "b", 1], [], ["b", "c", "=1+1"]],
        rounded=[["pre", "post"], [720575940600000000.0, 720575940700000000.0]],
        pasted=[["source,target"], ["a,b"]],
    )


numpy_files()
matlab_5_files()
matlab_73_file()
virtual_brain_file()
excel_files()
