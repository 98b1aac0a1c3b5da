"""Writes the files beside it, with DuckDB 1.5 and PyArrow 25. Run it in this folder.

Each file under edges/ has the same 100 rows: a road east along the equator.
"""

import os

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

EDGES = """
select i::uinteger as source, (i + 1)::ubigint as target, (i % 4 + 0.25)::decimal(20, 2) as cost,
  case when i % 10 > 0 then 'Rue ' || (i % 3) end as name, [i, null, i + 1] as osmid,
  (i / 8)::double as grade, null::double as toll,
  format('LINESTRING({} 0, {} 0)', i / 1000, (i + 1) / 1000)::geometry as geometry
from range(100) as rows(i)"""
NODES = """
select i::integer as id, format('POINT({} 0)', i / 1000)::geometry as geometry
from range(101) as rows(i)"""
TYPES = """
select 4294967295::uinteger as u32, 18446744073709551615::ubigint as u64, -5::tinyint as i8,
  -1.5::decimal(4, 1) as d32, -2.25::decimal(12, 2) as d64, -3.125::decimal(30, 3) as d128,
  '00112233-4455-6677-8899-aabbccddeeff'::uuid as uuid, date '2026-03-04' as day, true as truth,
  'b'::enum('a', 'b') as choice, [{'at': 0.5::double, 'modes': ['car'], 'seen': timestamp '2026-03-04'}] as rules,
  []::integer[] as empty, interval 1 minute as span, {'at': time '10:00'} as clock,
  1::variant as anything"""


class Geography(pa.ExtensionType):
    """GeoArrow's WKB on a sphere, which Arrow stores as GEOGRAPHY."""

    def __init__(self):
        super().__init__(pa.binary(), "geoarrow.wkb")

    def __arrow_ext_serialize__(self):
        return b'{"edges": "spherical", "crs": "OGC:CRS84"}'

    @classmethod
    def __arrow_ext_deserialize__(cls, storage, serialized):
        return cls()


def duck(query, file, options):
    duckdb.sql(f"copy ({query}) to '{file}.parquet' ({options})")


os.makedirs("edges", exist_ok=True)
duck(EDGES, "edges/duckdb-snappy", "compression snappy")
duck(EDGES, "edges/duckdb-v2-brotli", "compression brotli, parquet_version V2, geoparquet_version V2")
duck(EDGES, "edges/duckdb-v2-lz4", "compression lz4, parquet_version V2")
duck(NODES, "nodes", "compression brotli, geoparquet_version V2")
duck(TYPES, "types", "compression zstd")

table = pq.read_table("edges/duckdb-snappy.parquet").replace_schema_metadata()
lines = pa.ExtensionArray.from_storage(Geography(), table["geometry"].combine_chunks())
table = table.drop_columns("geometry").append_column("geometry", lines)
table = table.append_column("half", pa.array([1.5] * 100, pa.float32()).cast(pa.float16()))
for version, codec in ("1.0", "gzip"), ("2.0", "zstd"):
    split = ["source", "cost", "grade", "toll", "osmid.list.element"]
    pq.write_table(
        table,
        f"edges/arrow-{version}-{codec}.parquet",
        data_page_version=version,
        compression=codec,
        use_dictionary=False,
        column_encoding={column: "BYTE_STREAM_SPLIT" for column in split}
        | {"target": "DELTA_BINARY_PACKED", "name": "DELTA_BYTE_ARRAY"},
        row_group_size=60,
        max_rows_per_page=40,
        write_page_checksum=True,
        write_statistics=False,
        store_schema=False,
    )
