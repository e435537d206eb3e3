"""Opens a project that release 1.0.0 saved, and runs the dock as it finds it."""

import os

from probing import FOLDER, layer_of, live_layer, part, press, probe, settled
from qgis.core import QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QLineEdit


def steps(seen):
    QgsProject.instance().read(os.path.join(FOLDER, "dock.qgs"))
    seen["layers"] = [layer_of(key).name() for key in ("POWER", "TELECOM", "SUBSTATIONS")]
    seen["texts"] = [part(QLineEdit, key).text() for key in ("RESISTIVITY", "CLEARING_TIME")]
    seen["texts"].append(os.path.relpath(part(QgsFileWidget, "FAULT_CURVES").filePath(), FOLDER))
    # That release gave a line no typical earth wire.
    part(QgsFileWidget, "RANGES").setFilePath(os.path.join(FOLDER, "bare_ranges.csv"))
    press("run")
    seen["verdict"] = settled()
    findings = live_layer("findings").getFeatures()
    seen["highest"] = max(row["value"] for row in findings if (row["power"], row["effect"]) == ("P0", "fault_emf"))


probe(steps)
