"""Count the significant t statistics in an array that is never whole in memory."""

import dask.array as da
from dask.distributed import Client, LocalCluster

import tailarea as ta

if __name__ == "__main__":
    cluster = LocalCluster(n_workers=2, host="127.0.0.1", dashboard_address=None)
    with cluster, Client(cluster):
        t = da.linspace(-5, 5, 10_000_001, chunks=1_000_000)
        p = ta.g01ebf("S", t, 20)  # nothing is computed yet
        print(f"{(p < 0.05).mean().compute():.4f} of them are significant at 5 %")
