"""From two raw layers to a report, through the widgets alone. A second run looks at what was kept."""

import csv
import os
import time

from probing import (FOLDER, choose, click_map, enter, layer_of, live_layer, page, part, pause, press, probe,
                     screenshot, settled, write_report)
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (QDialog, QDockWidget, QFileDialog, QLabel, QLineEdit, QListWidget, QTableWidget,
                                 QTabWidget, QTreeWidget)
from qgis.utils import iface

PROJECT = QgsProject.instance()
SAVED = os.path.join(FOLDER, "saved.qgz")


class Watch(QTimer):
    """Measures the longest time for which the window did not answer."""

    def __init__(self):
        super().__init__()
        self.longest = 0
        self.last = time.monotonic()
        self.timeout.connect(self.beat)
        self.start(10)

    def beat(self):
        self.longest = max(self.longest, time.monotonic() - self.last)
        self.last = time.monotonic()


WATCH = Watch()


def look(name, widget=None):
    longest = WATCH.longest
    screenshot(f"planner_{name}_{QgsApplication.instance().translation()[:2]}", widget)
    WATCH.longest, WATCH.last = longest, time.monotonic()


def highest_emf():
    settled()
    return max(row["value"] or 0 for row in live_layer("findings").getFeatures() if row["effect"] == "fault_emf")


def state():
    return {"emf": highest_emf(), "banner": part(QLabel, "verdict").text(),
            "layers": {own.name(): own.featureCount() for own in PROJECT.mapLayers().values()}}


def pick_file(button, name):
    press(button)
    dialog = part(QFileDialog, "requestFile")
    dialog.fileSelected.emit(os.path.join(FOLDER, name))
    dialog.reject()
    QgsApplication.sendPostedEvents(None, QEvent.DeferredDelete)


def choose_layers(seen):
    for key in ("POWER", "TELECOM"):
        layer = PROJECT.addMapLayer(QgsVectorLayer(os.path.join(FOLDER, key.lower() + ".geojson"), key.lower()))
        layer.setReadOnly(True)
        part(QgsMapLayerComboBox, key).setLayer(layer)
    iface.mainWindow().findChild(QDockWidget, "earthreturnDock").show()
    pause(0.5)
    iface.mapCanvas().zoomToFullExtent()
    look("inputs")
    WATCH.longest = 0
    press("run")
    seen["raw"] = state()
    page(1)
    choose("formSide", 1)
    choose("formScope", 1)
    choose("telecom.kind", "buried_cable")
    settled()
    seen["open_wire_fields_shown"] = part(QLineEdit, "telecom.spacing_m").isVisible()
    enter("telecom.balance_db", "80")
    seen["buried_emf"] = highest_emf()


def enter_currents(seen):
    press("pickCircuit")
    line = next(layer_of("POWER").getFeatures()).geometry()
    canvas = iface.mapCanvas()
    click_map(canvas.mapSettings().layerToMapCoordinates(layer_of("POWER"),
                                                         line.interpolate(0.1 * line.length()).asPoint()))
    seen["picked"] = layer_of("POWER").selectedFeatureCount()
    seen["typical"] = part(QLineEdit, "power.footing").placeholderText()
    look("form")
    page(3)
    look("questions")
    questions = part(QTreeWidget, "questions")
    seen["first_question"] = questions.topLevelItem(0).text(0)
    pick_file("exportRequest", "request.csv")
    QTest.mouseClick(questions.viewport(), Qt.LeftButton,
                     pos=questions.visualItemRect(questions.topLevelItem(0)).center())
    enter("power.fault_a", "4 kA")
    seen["typed"] = state()
    press("undo")
    seen["undone_emf"] = highest_emf()

    with open("request.csv", encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    with open("filled.csv", "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, rows[0].keys())
        writer.writeheader()
        writer.writerows(dict(row, value="4000" if row["field"] == "fault_a" else "") for row in rows)
    pick_file("importRequest", "filled.csv")
    seen["filled"] = state()


def read_findings(seen):
    page(2)
    tree = part(QTreeWidget, "findings")
    tree.topLevelItem(0).setExpanded(True)
    QTest.mouseClick(tree.viewport(), Qt.LeftButton, pos=tree.visualItemRect(tree.topLevelItem(0)).center())
    seen["details"] = part(QLabel, "details").text()
    look("findings")
    part(QLineEdit, "findingsSearch").setText("no such line")
    seen["found"] = sum(not tree.topLevelItem(k).isHidden() for k in range(tree.topLevelItemCount()))
    part(QLineEdit, "findingsSearch").clear()


def change_limits(seen):
    PROJECT.write(SAVED)
    press("browse")
    browser = part(QDialog, "earthreturnCatalogue")
    part(QListWidget, "catalogueEntries").setCurrentRow(4)
    look("towers", browser)
    choose("catalogueTable", 5)
    part(QListWidget, "catalogueEntries").setCurrentRow(1)
    look("limits", browser)
    part(QListWidget, "catalogueEntries").setCurrentRow(0)
    press("copyEntry")
    for row in (0, 1):  # the limits of short and of long faults
        part(QTableWidget, "catalogueRows").item(row, 3).setText("400")
    pause(0.1)
    browser.close()
    settled()
    seen["own_limit"] = min(row["allowed"] for row in live_layer("findings").getFeatures()
                            if row["effect"] == "fault_emf" and row["allowed"])


def design_and_report(seen):
    press("protect")
    look("busy")
    settled("activity")
    seen["protected"] = settled()
    for position, name in enumerate(["plan", "gains", "runnersUp"]):
        part(QTabWidget, "design").setCurrentIndex(position)
        seen[name] = part(QTableWidget, name).rowCount()
        look(name)
    press("report")
    part(QLineEdit, "CLIENT").setText("County office")
    part(QListWidget, "BASE_MAP").findItems(layer_of("POWER").name(), Qt.MatchExactly)[0].setCheckState(Qt.Checked)
    write_report("saved_study")
    seen["report"] = settled("activity")
    seen["longest_stall"] = WATCH.longest
    press("report")
    seen["asks"] = part(QLabel, "reportReplaces").text()
    look("report")
    press("cancelReport")
    PROJECT.write(SAVED)
    seen["kept"] = state()


def reopen(seen):
    PROJECT.read(SAVED)
    seen["kept"] = state()
    page(4)
    seen["plan"] = part(QTableWidget, "plan").rowCount()
    PROJECT.read(os.path.join(FOLDER, "saved_study", "study.qgz"))
    press("run")
    seen["from_study"] = state()
    base_map = part(QListWidget, "BASE_MAP")
    ticked = [k for k in range(base_map.count()) if base_map.item(k).checkState() == Qt.Checked]
    seen["title"] = [part(QLineEdit, "CLIENT").text()] + [base_map.item(k).text() for k in ticked]
    look("study")
    PROJECT.write()
    PROJECT.read(PROJECT.fileName())
    seen["study_saved"] = state()

    PROJECT.read(SAVED)
    PROJECT.write(os.path.join(FOLDER, "variant.qgz"))
    part(QgsMapLayerComboBox, "MEASURES").setLayer(None)
    press("run")
    before = highest_emf()
    power = layer_of("POWER")
    power.setReadOnly(False)
    power.startEditing()
    for feature in power.getFeatures():
        power.translateFeature(feature.id(), 50, 0)
    power.splitFeatures([power.extent().center().project(9, azimuth).project(999, 90) for azimuth in (0, 180)])
    seen["after_edits"] = highest_emf() / before
    page(1)
    power.selectAll()
    enter("power.fault_a", "200")
    PROJECT.write()
    power.rollBack()
    PROJECT.read(SAVED)
    seen["after_variant"] = state()


def steps(seen):
    for dock in iface.mainWindow().findChildren(QDockWidget, "Browser"):
        dock.hide()
    first = (choose_layers, enter_currents, read_findings, change_limits, design_and_report)
    for step in (reopen,) if os.path.exists(SAVED) else first:
        step(seen)


probe(steps)
