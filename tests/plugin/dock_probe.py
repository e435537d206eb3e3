"""Works through a study in the dock, as a planner would."""

import os

import qgis.utils
from probing import (FOLDER, click_map, layer_of, live_layer, page, part, pause, press, probe, screenshot, settled,
                     wait_for, write_report)
from qgis.core import QgsApplication, QgsGeometry, QgsFeature, QgsPointXY, QgsProject
from qgis.gui import QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QLabel, QLineEdit, QTabWidget, QTreeWidget, QWidget
from qgis.utils import iface

LANGUAGE = QgsApplication.instance().translation()[:2]
PROJECT = QgsProject.instance()
CANVAS = iface.mapCanvas()


def failing_stretches():
    return sorted({row["telecom"] for row in live_layer("stretches").getFeatures() if row["verdict"] == "fail"})


def click_at(longitude, latitude):
    click_map(CANVAS.mapSettings().layerToMapCoordinates(layer_of("POWER"), QgsPointXY(longitude, latitude)))


def marker_at(share):
    plot = part(QWidget, "profile")
    place = QPoint(int(plot.width() * share), plot.height() // 3)
    QgsApplication.sendEvent(plot, QMouseEvent(QEvent.MouseMove, place, Qt.NoButton, Qt.NoButton, Qt.NoModifier))
    markers = [item for item in CANVAS.scene().items() if item.isVisible() and 10 < item.boundingRect().width() < 60]
    return markers[-1].pos().x() + markers[0].pos().x()  # one is the fault's, which stays


def inspect(seen):
    page(0)
    screenshot("dock_inputs_" + LANGUAGE)
    page(2)
    part(QTabWidget, "aboutFinding").setCurrentIndex(1)
    findings = part(QTreeWidget, "findings")
    seen["worst"] = [findings.topLevelItem(0).text(column) for column in range(5)]
    pause(0.5)
    width = CANVAS.extent().width()
    QTest.mouseClick(findings.viewport(), Qt.LeftButton, pos=findings.visualItemRect(findings.topLevelItem(0)).center())
    seen["zoomed"] = CANVAS.extent().width() < 0.95 * width
    pause(0.5)
    seen["marker_follows"] = marker_at(0.3) + 50 < marker_at(0.6)
    screenshot("dock_findings_" + LANGUAGE)


def edit(seen):
    telecom = layer_of("TELECOM")
    telecom.startEditing()
    ids = {row["name"]: row.id() for row in telecom.getFeatures()}
    telecom.deleteFeatures([ids["County trunk"], ids["Lineside cable"], ids["Farm telephone"]])
    seen["without_failing_lines"] = settled()
    part(QgsFileWidget, "RANGES").setFilePath(os.path.join(FOLDER, "bare_ranges.csv"))
    press("run")
    seen["without_ranges"] = settled()
    # The cable then ends under the 220 kV line. The second move cancels the first one's task.
    for latitude in (37.63, 37.6369):
        telecom.moveVertex(114.53, latitude, ids["Town cable"], 3)
        pause(0.002)
    seen["after_move"] = settled()
    seen["failing_after_move"] = failing_stretches()
    telecom.undoStack().undo()
    drawn = QgsFeature(telecom.fields())
    drawn["name"] = "Drawn"
    drawn.setGeometry(QgsGeometry.fromWkt("LINESTRING(114.34 37.63, 114.42 37.63)"))
    telecom.addFeature(drawn)
    settled()
    seen["drawn_line_fails"] = "Drawn" in failing_stretches()
    telecom.rollBack()
    settled()
    seen["failing_after_rollback"] = failing_stretches()


def design(seen):
    CANVAS.zoomToFullExtent()
    press("route")
    click_at(114.335, 37.629)
    click_at(114.425, 37.629)
    seen["route"] = settled("activity")
    layers = PROJECT.mapLayers().values()
    seen["styled_routes"] = [own.labelsEnabled() for own in layers
                             if own.customProperty("earthreturn/role") in ("routes", "corridor")]
    screenshot("dock_routes_" + LANGUAGE)
    press("protect")
    settled("activity")
    seen["protected"] = settled()
    screenshot("dock_protected_" + LANGUAGE)
    write_report("export")
    seen["report"] = settled("activity")


def save_and_reopen(seen):
    part(QgsMapLayerComboBox, "MEASURES").setLayer(None)
    part(QLineEdit, "RESISTIVITY").setText("250")
    seen["after_setting"] = settled()
    PROJECT.write(os.path.join(FOLDER, "saved.qgz"))
    PROJECT.clear()
    seen["cleared"] = part(QLineEdit, "RESISTIVITY").text()
    PROJECT.read(os.path.join(FOLDER, "saved.qgz"))
    seen["reopened"] = part(QLineEdit, "RESISTIVITY").text()
    press("run")
    seen["reopened_verdict"] = settled()


def steps(seen):
    for dock in iface.mainWindow().findChildren(QDockWidget, "Browser"):
        dock.hide()
    iface.mainWindow().findChild(QAction, "earthreturnSampleAction").trigger()
    press("run")
    seen["sample"] = settled()
    seen["verdict_text"] = part(QLabel, "verdict").text()
    for step in (inspect, edit, design, save_and_reopen):
        step(seen)

    press("run")
    write_report("export")
    pause(0.01)
    PROJECT.removeMapLayer(layer_of("POWER"))
    seen["after_removal"] = settled()
    seen["stale_colours"] = failing_stretches()
    qgis.utils.unloadPlugin("earthreturn")  # the report is still being written
    wait_for(lambda: QgsApplication.taskManager().countActiveTasks() == 0)
    window = iface.mainWindow()
    seen["unloaded"] = not window.findChild(QDockWidget, "earthreturnDock") and not window.findChild(
        QAction, "earthreturnSampleAction")


probe(steps)
