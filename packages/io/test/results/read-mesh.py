"""Prints what QGIS finds in each mesh file, with the last values at its second node."""
import json
import os
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["XDG_RUNTIME_DIR"] = os.environ["QGIS_CUSTOM_CONFIG_PATH"] = os.path.dirname(sys.argv[1])
from qgis.core import QgsApplication, QgsMeshDatasetIndex, QgsMeshLayer

application = QgsApplication([], False)
application.initQgis()


def describe(path):
    layer = QgsMeshLayer(path, "mesh", "mdal")
    mesh = layer.dataProvider()
    groups = {}
    for g in range(mesh.datasetGroupCount()):
        group = mesh.datasetGroupMetadata(g)
        indices = [QgsMeshDatasetIndex(g, d) for d in range(mesh.datasetCount(g))]
        value = mesh.datasetValue(indices[-1], 1)
        groups[group.name()] = {
            "seconds": [round(3600 * mesh.datasetMetadata(index).time(), 3) for index in indices],
            "start": group.referenceTime().toString("yyyy-MM-dd hh:mm:ss"),
            "value": [value.x(), value.y()] if group.isVector() else value.scalar(),
        }
    box = layer.extent()
    return {
        "counts": [mesh.vertexCount(), mesh.edgeCount(), mesh.faceCount()],
        "extent": [box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()],
        "code": layer.crs().authid(),
        "proj": layer.crs().toProj(),
        "groups": groups,
    }


print(json.dumps([describe(path) for path in sys.argv[1:]]), flush=True)
os._exit(0)
