"""Prints what VTK finds in a VTU file, and interpolates in each cell at a point that is no node."""
import json
import sys

from vtkmodules.vtkCommonCore import reference, vtkDataArray
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

reader = vtkXMLUnstructuredGridReader()
grids = []
for path in sys.argv[1:]:
    reader.SetFileName(path)
    reader.Update()
    grid = reader.GetOutput()
    arrays = [grid.GetPointData().GetArray(k) for k in range(grid.GetPointData().GetNumberOfArrays())]
    cells = []
    for k in range(grid.GetNumberOfCells()):
        cell = grid.GetCell(k)
        point, weights = [0.0] * 3, [0.0] * cell.GetNumberOfPoints()
        cell.EvaluateLocation(reference(0), [0.13, 0.29, 0.0], point, weights)
        values = {
            array.GetName(): [
                sum(weight * array.GetComponent(cell.GetPointId(n), c) for n, weight in enumerate(weights))
                for c in range(array.GetNumberOfComponents())
            ]
            for array in arrays
        }
        cells.append({"type": cell.GetClassName(), "point": point, "values": values})
    units = {array.GetName(): array.GetInformation().Get(vtkDataArray.UNITS_LABEL()) for array in arrays}
    grids.append({"time": grid.GetFieldData().GetArray("TimeValue").GetValue(0), "units": units, "cells": cells})
print(json.dumps(grids))
