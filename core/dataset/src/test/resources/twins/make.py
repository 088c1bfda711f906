"""Writes the twins that the tests patch. It needs pandas and PyTables."""
import numpy as np
import pandas as pd

columns = pd.MultiIndex.from_product(
    [["Ann"], ["m1", "m2"], ["nose", "queue é"], ["x", "y"]],
    names=["scorer", "individuals", "bodyparts", "coords"])
rows = [("labeled-data", "vidéo", f"img{i}.png") for i in range(3)]
values = np.arange(24).reshape(3, 8) + 10.5
values[2, 0:2] = np.nan
for layout, index in [("fixed", pd.MultiIndex.from_tuples(rows)),
                      ("table", ["/".join(row) for row in rows])]:
    table = pd.DataFrame(values, columns=columns, index=index)
    table.to_csv(f"{layout}.csv")
    table.to_hdf(f"{layout}.h5", key="df_with_missing", format=layout, mode="w")
table.to_hdf("compressed.h5", key="df_with_missing", format="table", mode="w", complevel=5)
