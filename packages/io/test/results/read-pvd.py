"""Prints the times and paths that an XML parser finds in each PVD file."""
import json
import sys
from xml.etree.ElementTree import parse

print(json.dumps([
    [[float(entry.get("timestep")), entry.get("file")] for entry in parse(path).findall("Collection/DataSet")]
    for path in sys.argv[1:]
]))
