"""Prints what meshio finds in each file that a PVD index lists."""
import json
import os
import sys
from xml.etree import ElementTree

import meshio

snapshots = []
for entry in ElementTree.parse(sys.argv[1]).iter("DataSet"):
    mesh = meshio.read(os.path.join(os.path.dirname(sys.argv[1]), entry.get("file")))
    snapshots.append(
        {
            "time": float(entry.get("timestep")),
            "cells": [[block.type, list(block.data.shape)] for block in mesh.cells],
            "points": mesh.points.tolist(),
            "values": {name: values.tolist() for name, values in mesh.point_data.items()},
        }
    )
print(json.dumps(snapshots))
