"""Maps a utility's table of substations without typing, and keeps the project in a GeoPackage."""

import os

from probing import FOLDER, choose, page, part, pause, press, probe, screenshot, settled
from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import QLabel, QScrollArea, QTableWidget


def show_table(name):
    page(0)
    table = part(QTableWidget, "SUBSTATION_FIELDS")
    pause(0.2)
    part(QScrollArea).ensureWidgetVisible(table)
    screenshot(name)
    return table


def steps(seen):
    project = QgsProject.instance()
    for key, source in (("POWER", "power.geojson"), ("TELECOM", "telecom.geojson"), ("SUBSTATIONS", "subs.csv")):
        layer = project.addMapLayer(QgsVectorLayer(os.path.join(FOLDER, source), key.lower()))
        part(QgsMapLayerComboBox, key).setLayer(layer)
    part(QgsFileWidget, "RANGES").setFilePath(os.path.join(FOLDER, "bare_ranges.csv"))
    part(QLabel, "verdict").parentWidget().parentWidget().show()
    press("run")
    seen["unmapped"] = settled()
    table = show_table("columns_unmapped")
    seen["is_shown"] = table.isVisible()
    seen["examples"] = {table.item(row, 0).text(): table.item(row, 1).text() for row in range(table.rowCount())}

    choose("SUBSTATION_FIELDS.Isc three", "ik3_a (A)")
    pause(0.1)
    choose("SUBSTATION_FIELDS.Isc earth", "ik1_a (A)")
    pause(0.1)
    press("run")
    seen["mapped"] = settled()
    show_table("columns_mapped")

    uri = f"geopackage:{FOLDER}/projects.gpkg?projectName=study"
    assert project.write(uri)
    project.clear()
    assert project.read(uri)
    pause(0.2)
    seen["ranges"] = os.path.relpath(part(QgsFileWidget, "RANGES").filePath(), FOLDER)
    seen["choice"] = part(QTableWidget, "SUBSTATION_FIELDS").cellWidget(4, 2).currentData()
    press("run")
    seen["reopened"] = settled()


probe(steps)
