import asyncio
import os
import platform
import sys
import tempfile
from pathlib import Path

from bench import alone, long_storm, on_synapse, reading

PARTS = {
    "peers": on_synapse.against_peers,
    "island": on_synapse.island,
    "takeover": on_synapse.takeover,
    "engine": alone.engine,
    "reading": reading.reading,
    "million": alone.million,
    "tenfold": alone.tenfold,
    "attention": long_storm.attention,
    "help": alone.help_time,
}

if unknown := set(sys.argv[1:]) - PARTS.keys():
    sys.exit(f"there is no part {min(unknown)}. There are: {', '.join(PARTS)}")
print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
for name in sys.argv[1:] or PARTS:
    print(f"\n{name}", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        asyncio.run(PARTS[name](Path(folder)))
