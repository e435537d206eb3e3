"""Pulls a spur off its main line and puts it back, with the dock following."""

import os

from probing import FOLDER, live_layer, part, press, probe, screenshot, settled, wait_for
from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import QDockWidget, QLabel
from qgis.utils import iface

METRE = 1 / 110_900  # in degrees of latitude
NEAR_MISS = 0xFFCC0078  # the colour of its symbol


def is_on_map(colour):
    image = iface.mapCanvas().grab().toImage()
    return any(image.pixel(x, y) == colour for x in range(image.width()) for y in range(image.height()))


def steps(seen):
    layers = {name: QgsVectorLayer(os.path.join(FOLDER, name + ".geojson"), name) for name in ("power", "telecom")}
    for name, layer in layers.items():
        QgsProject.instance().addMapLayer(layer)
        part(QgsMapLayerComboBox, name.upper()).setLayer(layer)
    iface.mainWindow().findChild(QDockWidget, "earthreturnDock").show()
    press("run")
    settled()
    layers["power"].startEditing()
    spur = next(row.id() for row in layers["power"].getFeatures() if row["name"] == "Spur")
    for gap in (0, 3, 30, 0):
        layers["power"].moveVertex(114, 34 + gap * METRE, spur, 0)
        settled()
        emfs = [row["verdict"] for row in live_layer("findings").getFeatures() if row["effect"] == "fault_emf"]
        seen.setdefault("verdicts", []).append("fail" if "fail" in emfs else "pass")
        seen.setdefault("joints", []).extend(row["reason"] for row in live_layer("joints").getFeatures())
        if gap == 30:
            seen["remark"] = part(QLabel, "verdict").toolTip()
            screenshot("dock_near_miss")
            wait_for(lambda: is_on_map(NEAR_MISS), 30)
            seen["near_miss_drawn"] = True


probe(steps)
