# The flash flood of June 2007 in Merewether, New South Wales. The data are by the Water Research Laboratory, UNSW
# (Smith and Wasko, 2012), and are not shipped with Shoal: give their folder with --data.
version: 1
title: Merewether, June 2007
mesh: { outline: merewether/extent.csv, size: 5 }
bed:
  - inside: { file: merewether/houses/*.csv, except: [house030.csv, house032.csv, house033.csv] }
    add: 3
  # The outline overhangs the terrain by 0.43 m, and the terrain has holes along its edge.
  - { file: merewether/topography1.tif, extend: 0.5, nodata: nearest }
friction:
  manning: [{ inside: merewether/RoadPolygon.csv, value: 0.02 }, 0.04]
inflows:
  creek: { inside: { centre: [382265, 6354280], radius: 10 }, discharge: 19.7 }
boundaries: { top: open, right: open, default: wall }
scheme: { degree: 1 }
time: { end: 1000 }
output: { diagnostics: 10 }
