"""Helpers for the scripts that hosts_test runs inside the QGIS desktop."""

import json
import os
import time
import traceback

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QDockWidget, QLabel, QLineEdit, QPushButton, QTabWidget, QWidget
from qgis.utils import iface

FOLDER = os.getcwd()


def sample(name):
    return os.path.join(os.environ["SAMPLES"], name)


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("The condition never came true")
        QgsApplication.processEvents()
        time.sleep(0.005)


def pause(seconds):
    end = time.monotonic() + seconds
    wait_for(lambda: time.monotonic() > end)


def part(kind, name=""):
    dock = iface.mainWindow().findChild(QDockWidget, "earthreturnDock")
    return sip.cast(dock.findChild(QWidget, name), kind) if name else dock.findChild(kind)


def settled(label="verdict"):
    wait_for(lambda: part(QLabel, label).property("state") != "busy")
    return part(QLabel, label).property("state")


def press(button):
    part(QPushButton, button).click()


def page(position):
    part(QTabWidget, "pages").setCurrentIndex(position)


def choose(box, value):
    """As a click on the entry whose data or position is value."""
    combo = part(QComboBox, box)
    index = value if isinstance(value, int) else combo.findData(value)
    assert index >= 0, f"{box} has no {value}"
    combo.setCurrentIndex(index)
    combo.activated[int].emit(index)


def enter(field, text):
    edit = part(QLineEdit, field)
    assert edit.isVisible(), f"{field} is hidden"
    edit.selectAll()
    QTest.keyClicks(edit, text)
    QTest.keyClick(edit, Qt.Key_Return)


def click_map(place):
    canvas = iface.mapCanvas()
    pixel = canvas.getCoordinateTransform().transform(place)
    QTest.mouseClick(canvas.viewport(), Qt.LeftButton, pos=QPoint(int(pixel.x()), int(pixel.y())))


def write_report(folder):
    press("report")
    part(QgsFileWidget, "reportFolder").setFilePath(os.path.join(FOLDER, folder))
    press("writeReport")
    QgsApplication.sendPostedEvents(None, QEvent.DeferredDelete)


def layer_of(key):
    return part(QgsMapLayerComboBox, key).currentLayer()


def live_layer(table):
    layers = QgsProject.instance().mapLayers().values()
    return next(own for own in layers if own.customProperty("earthreturn/live") == table)


def screenshot(name, widget=None):
    pause(0.7)
    iface.mapCanvas().waitWhileRendering()
    pause(0.2)
    os.makedirs(os.environ["SCREENSHOTS"], exist_ok=True)
    (widget or iface.mainWindow()).grab().save(os.path.join(os.environ["SCREENSHOTS"], name + ".png"))


def probe(steps):
    """Calls steps(seen) once QGIS is up, saves what it saw, and quits."""
    def run():
        seen = {}
        try:
            iface.mainWindow().setGeometry(0, 0, 1366, 768)
            steps(seen)
        except Exception:
            seen["error"] = traceback.format_exc()
        with open(os.path.join(FOLDER, "seen.json"), "w", encoding="utf-8") as file:
            json.dump(seen, file)
        for layer in QgsProject.instance().mapLayers().values():
            if layer.isEditable():
                layer.rollBack()
        QgsProject.instance().clear()
        iface.actionExit().trigger()
    QTimer.singleShot(500, run)
