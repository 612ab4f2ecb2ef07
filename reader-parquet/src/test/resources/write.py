"""Writes the Parquet files of this folder, with pandas and pyarrow. Run it here."""

import datetime
import decimal
import json

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

ROWS = np.arange(30)
FRAME = pd.DataFrame(
    {
        "dose": np.where(ROWS % 7 == 3, np.nan, ROWS / 4),
        "arm": np.where(ROWS % 3 == 0, "treated", "control"),
        "count": ROWS**2 - 100,
    },
    index=pd.Index([f"{row:03}" for row in ROWS], name="patient"),
)

for codec in "none", "snappy", "gzip", "zstd", "lz4", "brotli":
    FRAME.to_parquet(f"{codec}.parquet", compression=codec, row_group_size=16)
FRAME.to_parquet(
    "version-2.parquet",
    data_page_version="2.0",
    use_dictionary=False,
    write_page_checksum=True,
    max_rows_per_page=8,
    column_encoding={"dose": "BYTE_STREAM_SPLIT", "arm": "DELTA_BYTE_ARRAY", "count": "DELTA_BINARY_PACKED"},
)
pd.DataFrame({"gene": ["TP53", "MYC"], "entrez_id": [7157, 4609], "s1": [1.5, 2.5], "s2": [3.5, 4.5]}).to_parquet(
    "genes.parquet"
)
pq.write_table(
    pa.table(
        {
            "single": pa.array([-999.9, 0.5], pa.float32()),
            "half": pa.array(np.array([-1.5, 2.0**-24], np.float16)),
            "small": pa.array([-128, None], pa.int8()),
            "unsigned": pa.array([2**32 - 1, 1], pa.uint32()),
            "huge": pa.array([2**64 - 1, 1], pa.uint64()),
            "money": pa.array([decimal.Decimal("-12.34"), decimal.Decimal("0.05")], pa.decimal128(20, 2)),
            "done": [True, False],
            "day": [datetime.date(2024, 1, 15), None],
            "moment": pa.array([datetime.datetime(2024, 1, 15, 10, 30)] * 2, pa.timestamp("ns")),
            "assay": ["<0.5", "1.25"],
            "place": [{"x": 1.0}, None],
            "list": [[1, 2], [3]],
        }
    ),
    "types.parquet",
    store_schema=False,
)

DECLARED = pd.DataFrame(
    {
        "stage": pd.Categorical(["1", "4+", "1"]),
        "batch": pd.Categorical([1, 2, None]),
        "postcode": ["02134", "10115", "02134"],
        "stay": pd.to_timedelta([36, None, 6], unit="h").astype("timedelta64[s]"),
        "wait": pd.to_timedelta([12, 24, 48], unit="h").astype("timedelta64[ms]"),
    },
    index=pd.RangeIndex(1001, 1007, 2, name="patient"),
)
DECLARED.attrs["fill"] = float("nan")
DECLARED.to_parquet("pandas.parquet")
ARROW = pa.Table.from_pandas(DECLARED)
batches = ARROW["batch"].cast(pa.string()).dictionary_encode()
pq.write_table(ARROW.set_column(1, "batch", batches).replace_schema_metadata(), "arrow.parquet")
pq.write_table(ARROW.slice(1), "filtered.parquet")
pq.write_table(pa.table({"dose": ["1", "2"]}), "strings.parquet")

VECTOR = pa.struct(
    [("type", pa.int8()), ("size", pa.int32()), ("indices", pa.list_(pa.int32())), ("values", pa.list_(pa.float64()))]
)
VECTORS = [
    {"type": 1, "values": [1, 2, 3]},
    {"type": 0, "size": 3, "indices": [], "values": []},
    None,
    {"type": 0, "size": 3, "indices": [0, 2], "values": [4, 5]},
]
NAMES = {"numeric": [{"idx": 0, "name": "age"}, {"idx": 1, "name": "dose"}]}
SPARK = {"fields": [{"name": "features", "metadata": {"ml_attr": {"attrs": NAMES}}}]}
pq.write_table(
    pa.table(
        {"age": [1, 0, None, 4], "features": pa.array(VECTORS, VECTOR)},
        metadata={"org.apache.spark.sql.parquet.row.metadata": json.dumps(SPARK)},
    ),
    "vectors.parquet",
    row_group_size=3,
)
pq.write_table(pa.table({"a": [1, 2], "b": ["x", "y"]}), "first.parquet")
pq.write_table(pa.table({"b": ["z"], "a": [3.5]}), "second.parquet")
