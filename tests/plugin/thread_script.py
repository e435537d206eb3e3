"""Runs the checks on tasks as a program of its own."""

import json
import os

import earthreturn
from qgis.core import QgsApplication
from thread_checks import check_all

application = QgsApplication([], True)
application.initQgis()
plugin = earthreturn.classFactory(None)
plugin.initProcessing()
seen = {}
check_all(seen)
with open("seen.json", "w", encoding="utf-8") as file:
    json.dump(seen, file)
os._exit(0)
